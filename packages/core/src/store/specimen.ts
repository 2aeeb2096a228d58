// V8 forgets the shape of a class when its last instance is collected, and drops all the code that
// was compiled for that shape. Jobs and clean-ups are short-lived, so after each full collection the
// updates of a small index would run slowly for a while. One tiny store, stopped for good in the middle
// of its second clean-up, keeps an instance of each. By then every field has held each kind of number.

import { Form } from '../contract/form';
import type { Settings } from '../contract/settings';
import { Store } from './store';

let specimen: Store | undefined;

export function keepSpecimen(settings: Settings): Store {
  if (specimen) return specimen;
  const structure = { build: () => [], deleteAsDummy() {}, queries: {} };
  const paper = { method: 'worst-case', deletion: 'dummy', bufferSize: 1, pace: 1 } as const;
  const unlimited = { maxBlockSize: Infinity, asyncAbove: Infinity, onEvent: undefined };
  specimen = new Store(new Form(structure), { ...settings, ...paper, ...unlimited }, () => {});
  for (let key = 0; key < 28; key++) specimen.set(key, 0, 0, new Float64Array(0));
  for (let key = 0; key < 23; key++) specimen.delete(key);
  return specimen;
}

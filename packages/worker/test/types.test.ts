import { typeErrors } from '../../../test/support';

const programOf = (entry, code) => `
import { asSum, defineStructure, dynamize, WrappedBlock } from '@dyn/core';
import { inWorker, type BuildAsync } from '${entry}';
const over = <Block>(build: (records: readonly number[]) => Block) =>
  defineStructure({ build, queries: { one: { query: () => 1, ...asSum } } });
const wrapped = over((records) => new WrappedBlock('index', records));
${code}`;

const right = `
defineStructure({
  ...wrapped,
  buildAsync: inWorker('w', {
    *receive(index: string, records) {
      yield;
      return new WrappedBlock(index, records);
    },
  }),
});
dynamize({ ...over((xs) => Float64Array.from(xs)), buildAsync: inWorker('w') });
dynamize({ ...over((xs) => new Set(xs)), buildAsync: inWorker('w') });
dynamize({ ...over((xs) => ({ xs, more: JSON.parse('1') })), buildAsync: inWorker('w') });
dynamize({ ...over((xs) => xs.length), buildAsync: inWorker('w', { send: (x) => x + 1 }) });
dynamize({ ...over((): any => 1), buildAsync: inWorker('w') });
export const generic = <Stored, Block>(): BuildAsync<Stored, Block> => inWorker('w');`;

const wrong = `
defineStructure({ ...wrapped, buildAsync: inWorker('w', { width: 1, send: (x) => [x] }) });
dynamize({ ...wrapped, buildAsync: inWorker('w') });`;

test('receive may yield nothing, and is required just for a block with methods', () => {
  const errors = typeErrors({
    'right.ts': programOf('@dyn/worker', right),
    'right-in-browser.ts': programOf('@dyn/worker/browser', right),
    'wrong.ts': programOf('@dyn/worker', wrong),
    'wrong-in-browser.ts': programOf('@dyn/worker/browser', wrong),
  });
  const missing = expect.stringMatching(/^examples\/wrong.*Give inWorker the option receive/);
  expect(errors).toEqual([missing, missing, missing, missing]);
});

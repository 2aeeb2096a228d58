// It reaches into the index from outside, so that a bundle without snapshots has none of this.

import { OWN_PORT, type Port } from '../contract/port';
import { DynError } from '../errors';
import { exportParts } from '../policies/export';
import { entriesIn, importParts } from '../policies/import';
import type { DynamicIndex } from './dynamic-index';

/** How `dyn/snapshot` reads and fills an index. `undefined` if the value is no index. */
export function portOf(value: unknown): Port | undefined {
  const candidate: { [OWN_PORT]?(): Port; [Symbol.toStringTag]?: string } = Object(value);
  if (candidate[OWN_PORT]) return candidate[OWN_PORT]();
  // It may come from the other of `import` and `require`, so `instanceof` would not know it.
  const index = candidate as DynamicIndex<unknown, unknown>;
  return index[Symbol.toStringTag] === 'DynIndex' && index['store'] ? portInto(index) : undefined;
}

function portInto(index: DynamicIndex<unknown, unknown>): Port {
  const store = index['store'];
  const { builder } = store.context;
  const { recordTag, layout } = builder.members;
  return {
    width: builder.width,
    hasRecords: builder.hasRecords,
    recordTag,
    layoutTag: layout?.tag,
    prepare: (item, numbers) => builder.prepare(item, numbers),
    read(use) {
      if (store.isTorn) {
        const message =
          'No snapshot can be taken while load is replacing items. Take it afterwards.';
        throw new DynError('REENTRANT_UPDATE', message);
      }
      index['busy']++;
      try {
        return use(exportParts(store.contents, layout));
      } finally {
        index['busy']--;
      }
    },
    fill: (make) =>
      index['update']('restore', () => {
        const parts = make();
        if (entriesIn(parts) > index['largestSize']) {
          const keys = parts.flatMap((part) => Array.from(part.keys));
          index['checkRoom'](keys, index['capacity']);
        }
        importParts(store, parts);
        index['noteChange']();
      }),
  };
}

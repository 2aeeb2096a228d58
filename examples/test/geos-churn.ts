// Run by geos.test.ts in a process of its own, since jest cannot load geos-wasm.
import { dynamize } from '@dyn/core';
import { withRange } from '@dyn/range-tree';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { strTree } from '../structures/geos';
import { loadGeos } from '../structures/load-geos';

const touches = (a, b) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
const scan = (items, area) => items.filter(({ box }) => touches(box, area));

loadGeos().then((geos) => {
  const trees = new Set();
  const structure = strTree({
    ...geos,
    GEOSSTRtree_create(capacity) {
      const tree = geos.GEOSSTRtree_create(capacity);
      trees.add(tree);
      return tree;
    },
    GEOSSTRtree_destroy(tree) {
      assert.ok(trees.delete(tree));
      geos.GEOSSTRtree_destroy(tree);
    },
  });

  /** Where the used part of the heap ends, since no gap below it has room for a megabyte. */
  function heapTop() {
    const probe = geos.Module._malloc(2 ** 20);
    geos.Module._free(probe);
    return probe;
  }

  const index = dynamize(structure, { bufferSize: 8 });
  const tops = [];
  for (let update = 1; update <= 100_000; update++) {
    const [x, y] = [200 * Math.sin(update), 200 * Math.cos(1.7 * update)];
    if (update % 7 === 0) index.delete((13 * update) % 1000);
    else index.set(update % 1000, { box: [x, y, x + 2, y + 1] });
    const area = [x - 10, y - 10, x + 10, y + 10];
    const found = index.query.search(area);
    if (update % 100 === 0)
      assert.deepEqual(new Set(found), new Set(scan([...index.values()], area)));
    if (update % 10_000 === 0) tops.push(heapTop());
  }
  index.clear();
  const treesAfterClear = trees.size;

  const box = fc
    .tuple(fc.nat(9), fc.nat(9), fc.nat(3), fc.nat(3))
    .map(([x, y, width, height]) => [x, y, x + width, y + height]);
  const options = { items: fc.record({ box }), runs: 5, maxItems: 60 };
  checkStructure(structure, {
    ...options,
    queries: { search: { args: fc.tuple(box), expected: scan } },
  });
  checkStructure(
    withRange(structure, (item) => item.box[0]),
    { ...options, queries: { search: fc.tuple(fc.constant([2, 7]), box) } },
  );
  console.log(JSON.stringify({ tops, treesAfterClear, treesAfterChecks: trees.size }));
});

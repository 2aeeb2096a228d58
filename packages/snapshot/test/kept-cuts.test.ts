// Kept files of trees whose cuts do not simply alternate. Those named "strict" are from the release
// that cut a flat axis like any other. KEEP=1 writes the others, if they are missing.
import { dynamize, packedDefinitionOf } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { rTree } from '@dyn/r-tree';
import { restore, snapshot } from '@dyn/snapshot';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A row, in no order. The kept files hold these items, so the formula must stay. */
const row = Array.from({ length: 150 }, (_, key) => [key, (key * 67) % 150]);

const TREES = {
  kdTree: (split) => kdTree({ dimensions: 2, point: (x) => [x, 5], split }),
  rTree: (split) => rTree({ box: (x) => [x, 5, x + 0.5, 6], split }),
};

describe.each(Object.entries(TREES))('a row in a %s', (name, make) => {
  test.each([
    ['strict', 'alternate'],
    ['skipping', 'alternate'],
    ['widest', 'widest'],
  ])('saved with %s cuts opens, and its block serves only its own split', (cuts, own) => {
    const path = join(__dirname, 'kept', `${name}-${cuts}.v1.dyn`);
    if (process.env.KEEP && cuts !== 'strict' && !existsSync(path)) {
      writeFileSync(path, snapshot(dynamize(make(own)).load(row)));
    }
    for (const split of ['alternate', 'widest']) {
      const structure = make(split);
      const open = jest.spyOn(packedDefinitionOf(structure).layout, 'openSteps');
      const index = restore(dynamize(structure), readFileSync(path));
      expect(open).toHaveBeenCalledTimes(+(split === own));
      expect(new Map(index)).toEqual(new Map(row));
      for (const [key, x] of row) index.set(key, x + 1);
      for (let x = 1; x <= 150; x++) expect(index.query.range([x, 0], [x, 9])).toEqual([x]);
    }
  });
});

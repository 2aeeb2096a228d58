import { expectCode, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { joinWithin } from '@dyn/join/internal';
import { kdTree } from '@dyn/kd-tree';

/** A k-d tree of few points, shown as a linked tree of one leaf. */
function pairsOfLinked(changes) {
  const structure = kdTree({ dimensions: 1, point: (x) => [x] });
  function treeOf(block) {
    const { numbers, ids, items, boxes } = structure.pairs.treeOf(block);
    const links = { firstChildOf: () => 0, startOf: () => 0, endOf: () => 3 };
    return { numbers, ids, items, boxes, length: 3, ...links, ...changes };
  }
  const index = dynamize({ ...structure, pairs: { ...structure.pairs, treeOf } });
  index.load(times(3, (x) => [x, x])).compact();
  return joinWithin(index, () => {}, { distance: 1 }, 'walk').count;
}

test('a linked tree is walked', () => expect(pairsOfLinked({})).toBe(2));

test.each(['numbers', 'ids', 'items', 'boxes', 'length', 'firstChildOf', 'startOf', 'endOf'])(
  'one without %s is refused by that name',
  (member) => {
    const reason = new RegExp(`undefined as its ${member}`);
    expectCode('INVALID_QUERY', () => pairsOfLinked({ [member]: undefined }), reason);
  },
);

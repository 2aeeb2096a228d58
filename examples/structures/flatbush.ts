import { asList, asNearest, defineStructure, finite, WrappedBlock } from '@dyn/core';
import Flatbush from 'flatbush';

export type Box = [minX: number, minY: number, maxX: number, maxY: number];

function checked([minX, minY, maxX, maxY]: Box): Box {
  if (minX > maxX || minY > maxY) throw new RangeError('A minimum is above its maximum');
  return [finite(minX), finite(minY), finite(maxX), finite(maxY)];
}

const distanceTo = ([minX, minY, maxX, maxY]: Box, x: number, y: number) =>
  Math.hypot(Math.max(minX - x, 0, x - maxX), Math.max(minY - y, 0, y - maxY));

export const flatbush = <Item extends { box: Box }>() =>
  defineStructure({
    prepare: (item: Item) => ({ item, box: checked(item.box) }),
    build(records) {
      const index = new Flatbush(records.length);
      for (const { box } of records) index.add(...box);
      index.finish();
      return new WrappedBlock(index, records);
    },
    deleteAsDummy: (block, position) => block.markDeleted(position),
    queries: {
      search: {
        query: (block, box: Box) => block.recordsAt(block.index.search(...box)).map((r) => r.item),
        ...asList,
      },
      nearest: {
        query: (block, x: number, y: number, k: number) =>
          block
            .recordsAt(k > 0 ? block.index.neighbors(x, y, k, Infinity, block.isLive) : [])
            .map(({ item, box }) => ({ item, distance: distanceTo(box, x, y) })),
        ...asNearest((x, y, k) => k),
      },
    },
  });

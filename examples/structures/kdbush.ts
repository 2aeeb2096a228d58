import { asList, defineStructure, finite, WrappedBlock } from '@dyn/core';
import KDBush from 'kdbush';

export const kdbush = <Item extends { x: number; y: number }>() =>
  defineStructure({
    prepare: (item: Item) => ({ item, x: finite(item.x), y: finite(item.y) }),
    build(records) {
      const index = new KDBush(records.length);
      for (const { x, y } of records) index.add(x, y);
      return new WrappedBlock(index.finish(), records);
    },
    deleteAsDummy: (block, position) => block.markDeleted(position),
    queries: {
      range: {
        query: (block, minX: number, minY: number, maxX: number, maxY: number) =>
          block.recordsAt(block.index.range(minX, minY, maxX, maxY)).map(({ item }) => item),
        ...asList,
      },
    },
  });

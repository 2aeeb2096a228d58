import { asList, defineStructure, finite, WrappedBlock } from '@dyn/core';
import type { Geos } from './load-geos';

type Box = [minX: number, minY: number, maxX: number, maxY: number];

export function strTree<Item extends { box: Box }>(geos: Geos) {
  // GEOS reports each hit to a callback. One serves all queries, since it too takes memory.
  let hits: number[] = [];
  const onHit = geos.Module.addFunction((position) => hits.push(position), 'vii');

  function withRectangle(box: Box, use: (rectangle: number) => void): void {
    const rectangle = geos.GEOSGeom_createRectangle(...box);
    try {
      use(rectangle);
    } finally {
      geos.GEOSGeom_destroy(rectangle);
    }
  }

  return defineStructure({
    prepare: (item: Item) => ({ item, box: [0, 1, 2, 3].map((i) => finite(item.box[i])) as Box }),
    build(records) {
      const tree = geos.GEOSSTRtree_create(10);
      try {
        records.forEach(({ box }, position) =>
          withRectangle(box, (rectangle) => geos.GEOSSTRtree_insert(tree, rectangle, position)),
        );
        geos.GEOSSTRtree_build(tree);
        return new WrappedBlock(tree, records);
      } catch (error) {
        // The index never gets this tree, so it cannot dispose of it.
        geos.GEOSSTRtree_destroy(tree);
        throw error;
      }
    },
    deleteAsDummy: (block, position) => block.markDeleted(position),
    disposeBlock: (block) => geos.GEOSSTRtree_destroy(block.index),
    queries: {
      search: {
        query(block, box: Box) {
          hits = [];
          withRectangle(box, (area) => geos.GEOSSTRtree_query(block.index, area, onHit, 0));
          return block.recordsAt(hits).map(({ item }) => item);
        },
        ...asList,
      },
    },
  });
}

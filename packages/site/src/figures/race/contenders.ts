// Each index, used in the way that is fastest for it at the share of boxes that move.

import { dynamize, type MethodName } from '@dyn/core';
import { forEachPair } from '@dyn/join';
import { rTree } from '@dyn/r-tree';
import Flatbush from 'flatbush';
import RBush from 'rbush';
import { grid } from './grid';
import type { Contender } from './world';

/** From about this share of movers on, one build is faster than an update for each. */
const REBUILD_FROM = 0.25;
/** For `dyn` that comes sooner, since a join after a deferred refresh builds nothing. */
const JOIN_FROM = 0.1;

const dyn =
  (method: MethodName): Contender =>
  ({ boxes, count, movers }, report) => {
    // The index copies the box, so one array serves them all.
    const corners = Array.from(boxes.subarray(0, 4));
    const box = (id: number) => {
      corners[0] = boxes[4 * id];
      corners[1] = boxes[4 * id + 1];
      corners[2] = boxes[4 * id + 2];
      corners[3] = boxes[4 * id + 3];
      return corners;
    };
    const ids = Array.from({ length: count }, (_, id) => id);
    const index = dynamize(rTree({ box }), { method });
    index.load(ids, (id) => id);
    if (movers >= JOIN_FROM * count)
      return () => forEachPair(index.refresh({ defer: true }), report);

    const [min, max] = [
      [0, 0],
      [0, 0],
    ];
    return () => {
      for (let id = 0; id < movers; id++) index.set(id, id);
      for (let id = 0; id < movers; id++) {
        for (let axis = 0; axis < 2; axis++) {
          min[axis] = boxes[4 * id + axis];
          max[axis] = boxes[4 * id + 2 + axis];
        }
        for (const other of index.query.range(min, max)) if (other > id) report(id, other);
      }
    };
  };

const rbush: Contender = ({ boxes, count, movers }, report) => {
  const entries = Array.from({ length: count }, (_, id) => ({
    id,
    minX: 0,
    minY: 0,
    maxX: 0,
    maxY: 0,
  }));
  type Entry = (typeof entries)[number];
  function update(entry: Entry): Entry {
    const at = 4 * entry.id;
    entry.minX = boxes[at];
    entry.minY = boxes[at + 1];
    entry.maxX = boxes[at + 2];
    entry.maxY = boxes[at + 3];
    return entry;
  }
  const tree = new RBush<Entry>().load(entries.map(update));
  const moving = entries.slice(0, movers);

  return () => {
    if (movers >= REBUILD_FROM * count) {
      moving.forEach(update);
      tree.clear().load(entries);
    } else {
      for (const entry of moving) tree.remove(entry).insert(update(entry));
    }
    for (const entry of moving) {
      for (const { id } of tree.search(entry)) if (id > entry.id) report(entry.id, id);
    }
  };
};

const flatbush: Contender =
  ({ boxes, count, movers }, report) =>
  () => {
    const tree = new Flatbush(count);
    for (let at = 0; at < 4 * count; at += 4) {
      tree.add(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
    }
    tree.finish();
    let id = 0;
    // As a filter that keeps nothing, it spares flatbush a list for each query.
    function pairWith(other: number): boolean {
      if (other > id) report(id, other);
      return false;
    }
    for (let at = 0; id < movers; id++, at += 4) {
      tree.search(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], pairWith);
    }
  };

export const CONTENDERS: Record<string, Contender> = {
  dyn: dyn('worst-case'),
  'dyn, amortized': dyn('logarithmic'),
  rbush,
  flatbush,
  'the grid': grid,
};

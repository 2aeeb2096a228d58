// The contenders that find all pairs. Every one reads the scene's typed array, and visits ids.

import { dynamize } from '@dyn/core';
import { forEachPair, joinWithin } from '@dyn/join/internal';
import { kdTree } from '@dyn/kd-tree';
import { rTree } from '@dyn/r-tree';
import boxIntersect from 'box-intersect';
import Flatbush from 'flatbush';
import KDBush from 'kdbush';
import type { Scene } from '../harness/scene';
import { BoxGrid } from './box-grid';
import { fieldOf, type Field, type LayoutKind } from './layouts';
import { PointGrid, type Visit } from './point-grid';
import { Swarm, type SwarmKind } from './swarm';

interface Finder {
  /** Takes in where the items are now. */
  update(): void;
  forEachPair(visit: Visit): void;
  range?(minX: number, minY: number, maxX: number, maxY: number): number[];
}

function indexOf({ numbers, width, dimensions, size }: Field) {
  const ids = Array.from({ length: size }, (_, id) => id);
  // An index copies what an accessor returns, so one array serves every item.
  const row = Array.from(numbers.subarray(0, width));
  const point = (id: number) => {
    row[0] = numbers[2 * id];
    row[1] = numbers[2 * id + 1];
    return row;
  };
  const box = (id: number) => {
    row[0] = numbers[4 * id];
    row[1] = numbers[4 * id + 1];
    row[2] = numbers[4 * id + 2];
    row[3] = numbers[4 * id + 3];
    return row;
  };
  const inSolid = (id: number) => {
    for (let i = 0; i < width; i++) row[i] = numbers[width * id + i];
    return row;
  };
  const index =
    width === dimensions
      ? dynamize(kdTree({ dimensions, point: dimensions === 2 ? point : inSolid }))
      : dynamize(rTree({ dimensions, box: dimensions === 2 ? box : inSolid }));
  index.load(ids, (id) => id);
  return index;
}

type Index = ReturnType<typeof indexOf>;

function setAll(index: Index): void {
  for (let id = 0, { size } = index; id < size; id++) index.set(id, id);
}

const joined =
  (update: (index: Index) => void) =>
  (field: Field): Finder => {
    const index = indexOf(field);
    const { distance } = field;
    return {
      update: () => update(index),
      forEachPair: (visit) => forEachPair(index, visit, { distance }),
      range: (minX, minY, maxX, maxY) => index.query.range([minX, minY], [maxX, maxY]),
    };
  };

/** A join that may not take cells. */
function walked(field: Field): Finder {
  const index = indexOf(field);
  const { distance } = field;
  return {
    update: () => index.refresh(),
    forEachPair: (visit) => joinWithin(index, visit as () => void, { distance }, 'walk'),
  };
}

function queried(field: Field): Finder {
  const index = indexOf(field);
  const { numbers, width, size, distance } = field;
  return {
    update: () => setAll(index),
    forEachPair(visit) {
      for (let id = 0, at = 0; id < size; id++, at += width) {
        const corner = [numbers[at], numbers[at + 1]];
        const hits =
          width === 2
            ? index.query.within(corner, distance)
            : index.query.range(corner, [numbers[at + 2], numbers[at + 3]]);
        for (const other of hits) if (other > id) visit(id, other);
      }
    },
  };
}

// flatbush and kdbush are asked in their own order of the items, in which one search is much like the last.

/** Its filter visits and keeps nothing. */
function flatbush({ numbers, size }: Field): Finder {
  let tree: Flatbush;
  return {
    update() {
      tree = new Flatbush(size);
      for (let at = 0; at < 4 * size; at += 4) {
        tree.add(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]);
      }
      tree.finish();
    },
    range: (minX, minY, maxX, maxY) => tree.search(minX, minY, maxX, maxY),
    forEachPair(visit) {
      let id = 0;
      const take = (other: number) => {
        if (other > id) visit(id, other);
        return false;
      };
      for (id of tree.search(-Infinity, -Infinity, Infinity, Infinity)) {
        const at = 4 * id;
        tree.search(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3], take);
      }
    },
  };
}

function kdbush({ numbers, size, distance }: Field): Finder {
  const hits = new Uint32Array(size);
  let tree: KDBush;
  return {
    update() {
      tree = new KDBush(size);
      for (let at = 0; at < 2 * size; at += 2) tree.add(numbers[at], numbers[at + 1]);
      tree.finish();
    },
    forEachPair(visit) {
      for (let place = 0; place < size; place++) {
        const id = tree.ids[place];
        const count = tree.withinInto(numbers[2 * id], numbers[2 * id + 1], distance, hits);
        for (let i = 0; i < count; i++) if (hits[i] > id) visit(id, hits[i]);
      }
    },
  };
}

/** It takes a list of boxes, which is kept from frame to frame. */
function sweep({ numbers, width, size }: Field): Finder {
  const boxes = Array.from({ length: size }, () => Array.from(numbers.subarray(0, width)));
  return {
    update() {
      for (let id = 0, at = 0; id < size; id++) {
        for (let i = 0; i < width; i++) boxes[id][i] = numbers[at++];
      }
    },
    forEachPair: (visit) => boxIntersect(boxes, visit),
  };
}

export const FINDERS: Record<string, (field: Field) => Finder> = {
  'deferred refresh, join': joined((index) => index.refresh({ defer: true })),
  'refresh, walk': walked,
  'refresh, join': joined((index) => index.refresh()),
  'set, join': joined(setAll),
  'set, queries': queried,
  grid(field) {
    const { numbers, width, distance, tuning } = field as Swarm;
    return width === 2 ? new PointGrid(numbers, distance, tuning) : new BoxGrid(numbers, tuning);
  },
  flatbush,
  kdbush,
  'box-intersect': sweep,
};

const RANGE_SIDE = 2.5;

/** Everything moves, and then all pairs are visited. The digest does not depend on their order. */
export function pairScene(size: number, kind: SwarmKind | LayoutKind, contender: string): Scene {
  const field = 'layout' in kind ? fieldOf(size, kind) : new Swarm(size, kind);
  const ranges = ('ranges' in kind && kind.ranges) || 0;
  const finder = FINDERS[contender](field);
  const digest = new Int32Array(1);
  const visit = (a: number, b: number) => void (digest[0] += Math.imul(a + 1, b + 1));
  return {
    plan: () => field.advance(),
    move: () => finder.update(),
    look() {
      finder.forEachPair(visit);
      for (let id = 0; id < ranges; id++) {
        const [x, y] = [field.numbers[field.width * id], field.numbers[field.width * id + 1]];
        for (const other of finder.range!(x, y, x + RANGE_SIDE, y + RANGE_SIDE)) visit(id, other);
      }
      return digest[0];
    },
  };
}

// The contenders that find all pairs. Every one reads the swarm's typed array, and visits ids.

import { dynamize } from '@dyn/core';
import { forEachPair } from '@dyn/join';
import { kdTree } from '@dyn/kd-tree';
import { rTree } from '@dyn/r-tree';
import boxIntersect from 'box-intersect';
import Flatbush from 'flatbush';
import KDBush from 'kdbush';
import type { Scene } from '../harness/scene';
import { BoxGrid } from './box-grid';
import { PointGrid, type Visit } from './point-grid';
import { Swarm, type SwarmKind } from './swarm';

interface Finder {
  /** Takes in where the items are now. */
  update(): void;
  forEachPair(visit: Visit): void;
}

function indexOf({ numbers, width, size }: Swarm) {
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
  const index = width === 2 ? dynamize(kdTree({ dimensions: 2, point })) : dynamize(rTree({ box }));
  index.load(ids, (id) => id);
  return index;
}

type Index = ReturnType<typeof indexOf>;

function setAll(index: Index): void {
  for (let id = 0, { size } = index; id < size; id++) index.set(id, id);
}

const joined =
  (update: (index: Index) => void) =>
  (swarm: Swarm): Finder => {
    const index = indexOf(swarm);
    const { distance } = swarm;
    return {
      update: () => update(index),
      forEachPair: (visit) => forEachPair(index, visit, { distance }),
    };
  };

function queried(swarm: Swarm): Finder {
  const index = indexOf(swarm);
  const { numbers, width, size, distance } = swarm;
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
function flatbush({ numbers, size }: Swarm): Finder {
  let tree: Flatbush;
  return {
    update() {
      tree = new Flatbush(size);
      for (let at = 0; at < 4 * size; at += 4) {
        tree.add(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]);
      }
      tree.finish();
    },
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

function kdbush({ numbers, size, distance }: Swarm): Finder {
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
function sweep({ numbers, size }: Swarm): Finder {
  const boxes = Array.from({ length: size }, () => [0.5, 0.5, 0.5, 0.5]);
  return {
    update() {
      for (let at = 0; at < 4 * size; at++) boxes[at >> 2][at & 3] = numbers[at];
    },
    forEachPair: (visit) => boxIntersect(boxes, visit),
  };
}

export const FINDERS: Record<string, (swarm: Swarm) => Finder> = {
  'refresh, join': joined((index) => index.refresh()),
  'set, join': joined(setAll),
  'set, queries': queried,
  grid: ({ numbers, width, distance, tuning }) =>
    width === 2 ? new PointGrid(numbers, distance, tuning) : new BoxGrid(numbers, tuning),
  flatbush,
  kdbush,
  'box-intersect': sweep,
};

/** Everything moves, and then all pairs are visited. The digest does not depend on their order. */
export function pairScene(size: number, kind: SwarmKind, contender: string): Scene {
  const swarm = new Swarm(size, kind);
  const finder = FINDERS[contender](swarm);
  const digest = new Int32Array(1);
  const visit = (a: number, b: number) => void (digest[0] += Math.imul(a + 1, b + 1));
  return {
    plan: () => swarm.advance(),
    move: () => finder.update(),
    look() {
      finder.forEachPair(visit);
      return digest[0];
    },
  };
}

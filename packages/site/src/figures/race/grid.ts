// The benchmarks' uniform grid, with cells that are tuned to the world.

import { BoxGrid } from '@dyn/bench/pairs/box-grid';
import { Cells, type Tuning } from '@dyn/bench/pairs/cells';
import { WIDTH, type Contender, type World } from './world';

/** From this share of movers on, listing all pairs is faster than a search around each. */
const ALL_PAIRS_FROM = { Even: 0.25, Crowds: 0.05 };

function tuningFor({ count, side }: World): Tuning {
  const cell = WIDTH.most;
  return { cell, world: side, buckets: 2 ** Math.ceil(Math.log2(count / cell ** 2)) };
}

const listingAll: Contender = (world, report) => {
  const grid = new BoxGrid(world.boxes, tuningFor(world));
  return () => {
    grid.update();
    grid.forEachPair(report);
  };
};

/** A box that fits in a cell is filed under its low corner. The few larger ones are all tried. */
const searchingEach: Contender = (world, report) => {
  const { boxes, count, movers } = world;
  const cells = new Cells(count, 4, tuningFor(world));
  const fits = (id: number) =>
    [0, 1].every((axis) => boxes[4 * id + 2 + axis] - boxes[4 * id + axis] < WIDTH.most);
  const all = new Int32Array(count).map((_, id) => id);
  const [small, large] = [all.filter(fits), all.filter((id) => !fits(id))];

  function meet(id: number, other: number): void {
    const a = 4 * id;
    const b = 4 * other;
    if (other <= id || boxes[a] > boxes[b + 2] || boxes[b] > boxes[a + 2]) return;
    if (boxes[a + 1] <= boxes[b + 3] && boxes[b + 1] <= boxes[a + 3]) report(id, other);
  }

  return () => {
    cells.sort(boxes, small, small.length);
    const { starts, ids } = cells;
    for (let id = 0, at = 0; id < movers; id++, at += 4) {
      const left = cells.lineOf(boxes[at] - WIDTH.most);
      const columns = cells.lineOf(boxes[at + 2]) - left + 1;
      const top = cells.lineOf(boxes[at + 3]);
      for (let row = cells.lineOf(boxes[at + 1] - WIDTH.most); row <= top; row++) {
        const bucket = cells.bucketAt(left, row);
        for (let i = starts[bucket]; i < starts[bucket + columns]; i++) meet(id, ids[i]);
      }
      for (let i = 0; i < large.length; i++) meet(id, large[i]);
    }
  };
};

export const grid: Contender = (world, report) =>
  (world.movers < ALL_PAIRS_FROM[world.layout] * world.count ? searchingEach : listingAll)(
    world,
    report,
  );

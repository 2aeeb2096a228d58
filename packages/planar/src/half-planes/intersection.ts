import { arraysOf, inSteps, type Rows, type Steps } from '@dyn/core';
import { Groups } from '../sorted-rows/groups';
import { HullTree } from './hull-tree';
import { isFloor, turn } from './predicates';

/**
 * The intersection of half-planes, as what lies under its ceilings and over its floors. The two
 * never meet, so an empty, unbounded or single-point intersection is no special case.
 */
export class Intersection {
  private constructor(
    private readonly planes: Float64Array,
    private readonly groups: Groups,
    private readonly ceilings: HullTree,
    private readonly floors: HullTree,
  ) {}

  static cost(n: number): number {
    // Each tree pays once for its partly used nodes.
    return 2 * n + HullTree.buildCost(n) + HullTree.deleteCost(n);
  }

  static *build(rows: Rows<unknown>): Steps<Intersection> {
    const planes = rows.numbers;
    const arrays = arraysOf(rows);
    const groups = new Groups(rows.length, arrays);
    yield* groups.collect(
      (row) =>
        isFloor(planes, row - 1) === isFloor(planes, row) && turn(planes, row - 1, row) === 0,
    );
    let floorCount = 0;
    yield* inSteps(groups.count, (from, to) => {
      for (let group = from; group < to; group++)
        floorCount += +isFloor(planes, groups.starts[group]);
    });
    const ceilingCount = groups.count - floorCount;
    const ceilings = new HullTree(planes, groups, 0, ceilingCount, 1, arrays);
    yield* ceilings.build();
    const floors = new HullTree(planes, groups, ceilingCount, floorCount, -1, arrays);
    yield* floors.build();
    return new Intersection(planes, groups, ceilings, floors);
  }

  contains(x: number, y: number): boolean {
    return !this.ceilings.excludes(x, y) && !this.floors.excludes(x, y);
  }

  deleteRow(row: number): void {
    if (!this.groups.remove(row)) return;
    (isFloor(this.planes, row) ? this.floors : this.ceilings).replaceLeader(row);
  }
}

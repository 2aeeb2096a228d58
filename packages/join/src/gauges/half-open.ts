import type { Selection } from '../selection';
import type { Table, Tree } from '../trees';
import { Gauge } from './gauge';

/** Whether something that begins at `low` is in time for an interval, or a node, that ends at `high`. */
const isInTime = (low: number, high: number, { isHalfOpen }: Table): boolean =>
  isHalfOpen ? low < high : low <= high;

/** Intervals that share a point, where a high end may be left out. A node's is then left out too. */
export class Overlapping extends Gauge {
  constructor() {
    super(1);
  }

  // prettier-ignore
  reaches(a: Float64Array, aMin: number, aMax: number, b: Float64Array, bMin: number, bMax: number) {
    return a[aMin] <= b[bMax] && b[bMin] <= a[aMax];
  }

  override nodesReach(a: Tree, atA: number, b: Tree, atB: number): boolean {
    return (
      isInTime(a.boxes[atA], b.boxes[atB + 1], b) && isInTime(b.boxes[atB], a.boxes[atA + 1], a)
    );
  }

  override isPair(a: Table, rowA: number, b: Table, rowB: number): boolean {
    const atB = b.width * rowB;
    return meets(a, rowA, b.rows[atB], b.rows[atB + b.maxAt], b);
  }

  override narrow(selection: Selection, other: Tree, at: number): void {
    const { tree, start, to } = selection;
    const list = selection.reserve();
    let kept = selection.free;
    for (let i = selection.from; i < to; i++) {
      kept += +meets(
        tree,
        start + (list[kept] = list[i]),
        other.boxes[at],
        other.boxes[at + 1],
        other,
      );
    }
    selection.push(kept);
  }
}

/** Whether a row meets an interval that is as open as those of `other`. */
function meets(table: Table, row: number, low: number, high: number, other: Table): boolean {
  const at = table.width * row;
  return (
    isInTime(table.rows[at], high, other) && isInTime(low, table.rows[at + table.maxAt], table)
  );
}

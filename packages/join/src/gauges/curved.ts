import type { BoxPairTest } from '@dyn/geometry';
import type { Tree } from '../trees';
import { Gauge } from './gauge';

/** Boxes in a space that compares them itself. */
export class CurvedBoxes extends Gauge {
  constructor(private readonly test: BoxPairTest) {
    super();
  }

  reaches(a: Float64Array, atA: number, _: number, b: Float64Array, atB: number): boolean {
    return this.test.mayHoldPair(a, atA, b, atB);
  }

  override isPair(a: Tree, rowA: number, b: Tree, rowB: number): boolean {
    return this.test.isPair(a.rows, a.width * rowA, b.rows, b.width * rowB);
  }
}

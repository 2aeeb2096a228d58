import type { BoxPairTest } from '@dyn/geometry';
import type { Table } from '../trees';
import { Gauge } from './gauge';

/** Boxes in a space that compares them itself. */
export class CurvedBoxes extends Gauge {
  constructor(
    dimensions: number,
    private readonly test: BoxPairTest,
  ) {
    super(dimensions);
  }

  reaches(a: Float64Array, atA: number, _: number, b: Float64Array, atB: number): boolean {
    return this.test.mayHoldPair(a, atA, b, atB);
  }

  override isPair(a: Table, rowA: number, b: Table, rowB: number): boolean {
    return this.test.isPair(a.rows, a.width * rowA, b.rows, b.width * rowB);
  }
}

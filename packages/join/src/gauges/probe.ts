import type { Tree } from '../trees';
import { Gauge } from './gauge';

/** Makes a walk count the leaves that meet, up to a limit, and try no row. */
export class Probe extends Gauge {
  /** The pairs of nodes that it has compared. */
  work = 0;

  constructor(
    private readonly gauge: Gauge,
    private meetingsLeft: number,
  ) {
    super(gauge.dimensions);
  }

  get hasRunOut(): boolean {
    return this.meetingsLeft <= 0;
  }

  reaches(): boolean {
    return false;
  }

  override nodesReach(a: Tree, atA: number, b: Tree, atB: number): boolean {
    this.work++;
    return !this.hasRunOut && this.gauge.nodesReach(a, atA, b, atB);
  }

  override narrow(): void {}

  override match(): void {
    this.meetingsLeft--;
  }
}

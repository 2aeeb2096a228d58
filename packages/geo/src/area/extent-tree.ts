export interface Extent {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

const LEAF_SIZE = 8;

/** The extent of a list, of its two halves, and so on. It suits a list whose neighbours lie close. */
export class ExtentTree<Part extends Extent> implements Extent {
  readonly minX: number = Infinity;
  readonly minY: number = Infinity;
  readonly maxX: number = -Infinity;
  readonly maxY: number = -Infinity;
  private readonly halves: ExtentTree<Part>[] = [];
  private readonly parts: readonly Part[] = [];

  constructor(parts: readonly Part[]) {
    const middle = parts.length >> 1;
    if (parts.length <= LEAF_SIZE) this.parts = parts;
    else this.halves = [parts.slice(0, middle), parts.slice(middle)].map((h) => new ExtentTree(h));
    for (const { minX, minY, maxX, maxY } of [...this.halves, ...this.parts]) {
      this.minX = Math.min(this.minX, minX);
      this.minY = Math.min(this.minY, minY);
      this.maxX = Math.max(this.maxX, maxX);
      this.maxY = Math.max(this.maxY, maxY);
    }
  }

  /** Whether a part that touches `extent` passes the test. */
  some(extent: Extent, test: (part: Part) => boolean): boolean {
    if (!touch(this, extent)) return false;
    const { halves, parts } = this;
    if (halves.length > 0) return halves[0].some(extent, test) || halves[1].some(extent, test);
    for (const part of parts) if (touch(part, extent) && test(part)) return true;
    return false;
  }
}

function touch(a: Extent, b: Extent): boolean {
  return a.minX <= b.maxX && a.maxX >= b.minX && a.minY <= b.maxY && a.maxY >= b.minY;
}

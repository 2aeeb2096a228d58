import type { KdBlock } from '@dyn/kd-tree';
import type { PointFeature } from './features';

export type Tree = KdBlock<PointFeature>;

/** A list of features, each with the position at which it is indexed. */
export class Points {
  readonly xs: number[] = [];
  readonly ys: number[] = [];
  readonly features: PointFeature[] = [];

  add(tree: Tree, row: number): void {
    this.push(tree.numbers[2 * row], tree.numbers[2 * row + 1], tree.at(row));
  }

  push(x: number, y: number, feature: PointFeature): void {
    this.xs.push(x);
    this.ys.push(y);
    this.features.push(feature);
  }

  /** Appends another list, until this one has `limit` points. */
  addAll({ xs, ys, features }: Points, limit = Infinity): this {
    for (let i = 0; i < xs.length && this.xs.length < limit; i++)
      this.push(xs[i], ys[i], features[i]);
    return this;
  }
}

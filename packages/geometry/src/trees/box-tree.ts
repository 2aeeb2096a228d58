// What a structure shows to `dyn/join`, so that its blocks are joined without a query for each item.
// A box is every minimum, then every maximum.

import type { Point } from '../input/checks';
import type { ItemSource } from '../search/nearest-search';
import type { DistanceMetric } from '../space/custom-distance';
import type { Region } from '../space/space';

/** The member `pairs` of a structure whose blocks are trees of boxes over rows of numbers. */
export interface BoxTreePairs<Block> {
  readonly space: FlatSpace | CurvedSpace;
  /** It is called in each join, so it should copy nothing. Of a `scan`, only the rows are read. */
  treeOf(block: Block): BoxTree | (TreeRows & { readonly length: number });
}

export type BoxTree = EvenTree | LinkedTree;

interface SpaceOfRows {
  readonly dimensions: number;
  /** What each row begins with. */
  readonly rows: 'points' | 'boxes';
  /** Numbers in a row. Default: just those of the point or box. */
  readonly width?: number;
}

export interface FlatSpace extends SpaceOfRows {
  /** Default: the straight line. */
  readonly metric?: DistanceMetric;
  /** Given only for intervals: whether they leave their high ends out. A built tree then shows no empty one. */
  readonly halfOpen?: boolean;
}

/** A space with distances of its own. Spaces of one name must lay out points alike, and boxes too. */
export interface CurvedSpace extends SpaceOfRows {
  /** It follows "on" in errors, as "the globe" does. */
  readonly name: string;
  /** The rows and nodes within `radius` of a place. */
  ball(center: Point, radius: number): Region;
  /** Points need it: the place, as `ball` takes it, of the row that starts at `at`. */
  placeAt?(numbers: Float64Array, at: number): Point;
  /** For points: the largest squared straight line between two rows within `distance`, if that decides. */
  squaredLimit?(distance: number): number | undefined;
  /** Boxes need it, to be joined with boxes. */
  boxesWithin?(distance: number): BoxPairTest;
}

/** Compares two boxes, each given by where it starts. Both tests must fail for a NaN. */
export interface BoxPairTest {
  /** Whether any boxes inside these two may be a pair. */
  mayHoldPair(a: Float64Array, atA: number, b: Float64Array, atB: number): boolean;
  isPair(a: Float64Array, atA: number, b: Float64Array, atB: number): boolean;
}

export interface TreeRows {
  /** A dummy has NaN as its first maximum, which in a point is the first coordinate. */
  readonly numbers: Float64Array;
  /** A live row's item is `items.at(ids[row])`. */
  readonly ids: Int32Array;
  readonly items: ItemSource<unknown>;
}

/** Siblings have consecutive numbers, and a leaf has consecutive rows. */
interface TreeNodes extends TreeRows {
  /** For each node, a box around its live rows. If it has none, the box may be NaN. */
  readonly boxes: Float64Array;
  /** How many children an inner node has. Default: 2. */
  readonly fanOut?: number;
  /** The first of the nodes that have no parent, and how many those are. Both default to 1. */
  readonly firstTop?: number;
  readonly tops?: number;
}

/** Nodes are numbered level by level, and all leaves are at one depth. */
export interface EvenTree extends TreeNodes {
  readonly firstLeaf: number;
  /** The first row of each leaf, then the number of rows. */
  readonly leafStarts: Int32Array;
  /** Rows, dummies included. Default: as `leafStarts` says. */
  readonly length?: number;
}

/** A tree of any other shape. */
export interface LinkedTree extends TreeNodes {
  /** Rows, dummies included. */
  readonly length: number;
  /** 0 for a leaf. */
  firstChildOf(node: number): number;
  startOf(leaf: number): number;
  endOf(leaf: number): number;
  /** For boxes that are made on demand: where in `boxes` this one is, until the next call but one. */
  boxOf?(node: number): number;
}

/** More than any gap whose square rounds, or underflows, to within `limit`. */
export const reachOf = (limit: number): number => Math.sqrt(limit) * (1 + 1e-15) + 1e-160;

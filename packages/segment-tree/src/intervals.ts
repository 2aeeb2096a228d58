import type { ItemSource } from '@dyn/geometry';

/** What a query needs of a block or of the insertion buffer. `least` and `most` are a `Probe`'s. */
export interface Intervals<Item> {
  /** The low and the high end of each row. */
  readonly numbers: Float64Array;
  readonly ids: Int32Array;
  readonly items: ItemSource<Item>;
  /** Whether `eachMeeting` goes in the order of low ends. */
  readonly isSorted: boolean;
  count(least: number, most: number): number;
  collect(least: number, most: number, found: Item[]): void;
  /** Visits the rows that the probe meets, while `visit` returns true. */
  eachMeeting(least: number, most: number, visit: (row: number) => boolean): void;
  /** Visits the rows that the probe of a point misses, nearest first if `isSorted`. */
  eachAround(least: number, x: number, visit: (row: number) => boolean): void;
}

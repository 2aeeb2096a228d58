export type Visitor = (a: unknown, b: unknown) => void;

/** A way to visit the pairs in a block, and those between a block of each of two indexes. */
export interface BlockJoin {
  /** How many pairs have been visited. */
  readonly count: number;
  within(block: unknown): void;
  between(first: unknown, second: unknown): void;
}

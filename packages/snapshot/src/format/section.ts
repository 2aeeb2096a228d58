import { inSteps, type SavedArray, type Steps } from '@dyn/core';
import { arrayFrom, bytesOf, TYPED_ARRAYS, toMachineOrder, viewFrom } from '../values/typed-arrays';

/** A section's kind is its place in this list, from 1. */
export const KINDS = ['Uint8Array', 'Int32Array', 'Float64Array'] as const;
type KindName = (typeof KINDS)[number];

/** A section to be written: at least one array, and all of one kind. */
export type Chunks = readonly SavedArray[];

const BYTES_PER_STEP = 2 ** 16;

export const kindOf = (array: unknown): number =>
  KINDS.indexOf((array as SavedArray | undefined)?.[Symbol.toStringTag] as KindName) + 1;

export const isSavedArray = (array: unknown): array is SavedArray => kindOf(array) > 0;

/** The `slice` of a Node `Buffer` would be a view. */
export const copyOf = (array: SavedArray): SavedArray =>
  arrayFrom(array[Symbol.toStringTag], bytesOf(array)) as SavedArray;

export function copyInSteps(source: Uint8Array, target: Uint8Array, at: number): Steps<void> {
  const copy = (from: number, to: number) => target.set(source.subarray(from, to), at + from);
  return inSteps(source.length, copy, BYTES_PER_STEP);
}

/** A section to be read, where it lies in the snapshot. */
export class Section {
  readonly length: number;
  private readonly elementSize: number;

  constructor(
    readonly kind: KindName,
    readonly bytes: Uint8Array,
  ) {
    this.elementSize = TYPED_ARRAYS[kind].BYTES_PER_ELEMENT;
    this.length = bytes.length / this.elementSize;
  }

  /** Some of the elements, which may be a view of the snapshot. */
  range(from: number, to: number): SavedArray {
    const { kind, bytes, elementSize } = this;
    return viewFrom(kind, bytes.subarray(from * elementSize, to * elementSize)) as SavedArray;
  }

  /** All of them, with a buffer of their own. */
  *copy(): Steps<SavedArray> {
    const bytes = new Uint8Array(this.bytes.length);
    yield* copyInSteps(this.bytes, bytes, 0);
    return toMachineOrder(this.kind, bytes) as SavedArray;
  }
}

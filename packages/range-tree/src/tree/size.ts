// What a tree of n rows takes, in work and in memory. Both follow from how many layers it has.

import type { StaticStructure } from '@dyn/core';
import { largestThat, type Operator } from '@dyn/geometry';
import { heightFor, LEAF_HEIGHT } from './block';
import { Dummies } from './dummies';
import { CHUNK, SUM_COST } from './sums';

export interface Shape<Value> {
  readonly dimensions: number;
  readonly operator: Operator<Value> | undefined;
}

interface Census {
  cascades: number;
  /** Layers that were split from the one above. */
  splits: number;
  /** Layers above the leaves on the last axis. */
  finals: number;
}

export function censusOf(n: number, dimensions: number): Census {
  const levels = heightFor(n) - LEAF_HEIGHT;
  if (levels === 0) return { cascades: 0, splits: 0, finals: 0 };
  // The layers of the current axis, by height, from the top down to just above the leaves.
  const layers = Array.from({ length: levels }, (_, depth) => +(depth === 0));
  const total = () => layers.reduce((sum, count) => sum + count);
  const census = { cascades: 1, splits: 0 };
  for (let axis = 1; axis < dimensions; axis++) {
    census.cascades += total();
    for (let depth = 1; depth < levels; depth++) layers[depth] += layers[depth - 1];
    census.splits += total();
  }
  return { ...census, finals: total() };
}

/** Passes over the rows: invert the parent, deal into nodes, invert the top, find the sources. */
const CASCADE_COST = 4;

/** An upper bound on the units that a build yields once it has its orders. */
export function layersCost(n: number, { dimensions, operator }: Shape<unknown>): number {
  const { cascades, splits, finals } = censusOf(n, dimensions);
  const passes = CASCADE_COST * cascades + splits + (operator ? SUM_COST * (finals + 1) : 0);
  const clearing = cascades * ((n >> LEAF_HEIGHT) + 1) + finals * Dummies.clearCost(n);
  return n * passes + clearing;
}

export function deleteCost(n: number, { dimensions, operator }: Shape<unknown>): number {
  const { splits, finals } = censusOf(n, dimensions);
  const spans = heightFor(n) / 2;
  return 1 + splits + finals * (spans + (operator ? SUM_COST * (CHUNK + 2 * spans) : 0));
}

/** A pointer and a boxed number. */
const VALUE_BYTES = 24;
/** A layer's objects and the headers of its arrays, which outweigh the rows of a small block. */
const LAYER_BYTES = 1000;
/** The index's own rows, keys and directory. */
const ENTRY_BYTES = 48;

/** An estimate of the memory that an index takes when its `n` items are in one block. */
export function bytesFor(n: number, { dimensions, operator }: Shape<unknown>): number {
  const { cascades, splits, finals } = censusOf(n, dimensions);
  const coordinates = 20 * dimensions;
  const layers = 16 * cascades + 4.25 * splits + 0.375 * finals;
  const values = operator ? VALUE_BYTES * (3 + (2 * finals) / CHUNK) : 0;
  return n * (ENTRY_BYTES + coordinates + layers + values) + LAYER_BYTES * (cascades + splits);
}

/**
 * Blocks in use hold up to twice the live items before a clean-up, GHOST once more, and each of
 * them may have a successor under construction.
 */
const PEAK_COPIES = 6;

export function capacityOf(shape: Shape<unknown>, maxBytes: number): StaticStructure['capacity'] {
  if (maxBytes === Infinity) return undefined;
  const items = largestThat((n) => PEAK_COPIES * bytesFor(n, shape) <= maxBytes);
  const bytes = bytesFor(items + 1, shape);
  const reason =
    `a ${shape.dimensions}-D range tree of more takes about ${describeBytes(bytes)}, and up to ` +
    `${describeBytes(PEAK_COPIES * bytes)} with deleted items and blocks under construction, ` +
    `while maxBytes is ${describeBytes(maxBytes)}. Raise maxBytes, or use kdTree, whose space is linear`;
  return { items, reason };
}

function describeBytes(bytes: number): string {
  const units = ['bytes', 'KiB', 'MiB', 'GiB', 'TiB'];
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), units.length - 1);
  return `${Number((bytes / 1024 ** power).toPrecision(3))} ${units[power]}`;
}

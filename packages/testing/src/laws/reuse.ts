// A structure that `reusesArrays` gets arrays with old numbers in them, and loses them again.

import { packedDefinitionOf, runSteps, type ArraySource, type Rows } from '@dyn/core';
import { Finding } from '../fault';
import { forAllGroups, itemsOf, type Law } from '../law';
import { packedSpecimen } from '../specimen';

/** A stale minimum hides behind a high number, a maximum behind a low one, and a flag behind both. */
const LEFTOVERS = [-1e6, 1e6, 1];

/** Gives out arrays full of one number, and fills them with it again when it has them back. */
class DirtyArrays implements ArraySource {
  private readonly held: (Int32Array | Float64Array)[] = [];
  private readonly released = new Set<ArrayBufferLike>();

  constructor(private readonly leftover: number) {}

  int32(length: number): Int32Array {
    return this.hold(new Int32Array(length).fill(this.leftover));
  }

  float64(length: number): Float64Array {
    return this.hold(new Float64Array(length).fill(this.leftover));
  }

  release(array: Int32Array | Float64Array): void {
    if (this.released.has(array.buffer)) {
      throw new Finding('A build releases one array twice', { length: array.length });
    }
    this.released.add(array.buffer);
    array.fill(this.leftover);
  }

  hold<Held extends Int32Array | Float64Array>(array: Held): Held {
    this.held.push(array);
    return array;
  }

  /** What happens when the block that holds them retires. */
  takeBack(): void {
    for (const array of this.held) array.fill(this.leftover);
  }
}

export const arraysCanBeReused: Law = (subject, plan) => {
  const { structure } = subject;
  const packed = packedDefinitionOf(structure);
  if (!packed?.reusesArrays) return;

  const dirtyBlock = (
    items: unknown[],
    leftover: number,
    steps = (rows: Rows<unknown>) => packed.buildSteps(rows),
  ) => {
    const arrays = new DirtyArrays(leftover);
    const make = (rows: Rows<unknown>) => {
      arrays.hold(rows.numbers);
      arrays.hold(rows.ids);
      return runSteps(steps(rows));
    };
    return { arrays, specimen: packedSpecimen(structure, packed, items, make, arrays) };
  };

  forAllGroups('reuse', plan, 2, (groups, questions) => {
    const [A, B] = groups.map(itemsOf);
    for (const leftover of LEFTOVERS) {
      const setting = { A, B, 'old number in each cell': leftover };
      const parts = [A, B].map((items) => dirtyBlock(items, leftover));
      for (const [i, { specimen }] of parts.entries()) {
        for (const [row, { deleted }] of groups[i].entries()) {
          if (deleted && row > 0) specimen.delete(row);
        }
        subject.compareWithBuild('is wrong on reused arrays', specimen, questions, setting);
      }
      if (!packed.mergeSteps) continue;

      let next = 0;
      const inputs = parts.map(({ specimen }, i) => {
        const positions = new Int32Array(groups[i].length).fill(-1);
        for (const row of specimen.livePositions) positions[row] = next++;
        return { block: specimen.block, positions };
      });
      const items = parts.flatMap(({ specimen }) => specimen.items);
      const merged = dirtyBlock(items, leftover, (rows) => packed.mergeSteps!(inputs, rows));
      for (const { arrays } of parts) arrays.takeBack();
      const problem = "is wrong after a merge on reused arrays, once its parts' arrays are gone";
      subject.compareWithBuild(problem, merged.specimen, questions, setting);
    }
  });
};

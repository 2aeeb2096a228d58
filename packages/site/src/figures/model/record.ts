import { compare, updatesOf } from '@dyn/playground';
import type { BagsFrame, Recording, Script, Setup } from '@dyn/playground';

const USUAL: Setup = {
  structure: 'small-kd-tree',
  method: 'worst-case',
  deletion: 'dummy',
  delta: 0.5,
};

/** A real index under the paper's own scheme, to be asked about any step of the script. */
export function record(script: Script, setup: Partial<Setup> = {}): Recording {
  const { recording } = compare({ ...USUAL, ...setup }).shown;
  recording.follow(updatesOf(script));
  return recording;
}

export const frameAt = (recording: Recording, step: number): BagsFrame =>
  recording.framesUpTo(step)[step] as BagsFrame;

/** The empty index, and the index after each update. */
export const framesOf = (script: Script, setup?: Partial<Setup>): readonly BagsFrame[] =>
  record(script, setup).framesUpTo(updatesOf(script).length) as BagsFrame[];

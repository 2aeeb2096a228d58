import { counted } from '@dyn/playground';
import type { Lane, Race } from './race';

/** Closer times than this are within the noise of a browser. */
const LEVEL = 1.1;
const FEWEST_FRAMES = 20;

/** A browser's clock is coarse, which spoils a median of short times, but not their mean. */
export const meanOf = ({ times }: Lane): number =>
  times.reduce((sum, time) => sum + time, 0) / Math.max(1, times.length);

export function agreementIn({
  lanes,
  frames,
  pairs,
}: Pick<Race, 'lanes' | 'frames' | 'pairs'>): string {
  const odd = lanes.filter(({ disagreements }) => disagreements > 0);
  if (odd.length === 0) {
    return `All ${lanes.length} found the same pairs in each of ${counted(frames, 'frame')}, and ${counted(pairs, 'pair')} in the last.`;
  }
  return odd
    .map(
      ({ name, disagreements }) =>
        `${name} and ${lanes[0].name} found different pairs in ${counted(disagreements, 'frame')}.`,
    )
    .join(' ');
}

/** How the first lane fares against the best of its rivals. */
export function standingOf(ours: Lane, rivals: readonly Lane[]): string {
  const [best] = rivals.toSorted((a, b) => meanOf(a) - meanOf(b));
  const ratio = meanOf(ours) / meanOf(best);
  if (ours.times.length < FEWEST_FRAMES || !(ratio > 0 && ratio < Infinity))
    return 'It is too early to name a winner.';
  if (ratio > LEVEL)
    return `${ours.name} loses here: it takes ${ratio.toFixed(1)} times as long as ${best.name}.`;
  if (ratio > 1 / LEVEL) return `${ours.name} is level with ${best.name} here.`;
  return `${ours.name} wins here: its closest rival, ${best.name}, takes ${(1 / ratio).toFixed(1)} times as long.`;
}

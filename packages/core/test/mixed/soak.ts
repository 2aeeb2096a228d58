// Runs the mixed model over every structure in turn. See scripts/soak.mjs.

import { runMixed } from './model';
import { SUBJECTS } from './subjects';

const OPERATIONS_PER_RUN = 2500;

/** The seed decides the structure too, so a run that fails is the first run of its own seed. */
export async function soak({ seed: first, minutes, operations }) {
  const names = Object.keys(SUBJECTS);
  const deadline = performance.now() + 60_000 * minutes;
  let done = 0;
  for (
    let seed = first;
    done === 0 || (done < operations && performance.now() < deadline);
    seed++
  ) {
    try {
      await runMixed(names[seed % names.length], seed, OPERATIONS_PER_RUN);
    } catch (error) {
      console.error(`${error.message}\n${error.stack.replace(/^[^]*?\n(?= +at )/, '')}`);
      console.error(`To see it again: npm run soak -- --minutes 0 --seed ${seed}`);
      return false;
    }
    done += OPERATIONS_PER_RUN;
    // Lets the timers of the indexes that are gone fire.
    await new Promise((resolve) => setTimeout(resolve));
  }
  console.log(
    `${done} operations on ${names.length} structures, from seed ${first}: all were right.`,
  );
  return true;
}

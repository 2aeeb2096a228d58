import { QUERY, type Workload } from './workload';

/** Which steps of a workload a method performs, and whose times count as what. */
export interface Schedule {
  /** 1 for a query that is left out. */
  omitted: Uint8Array;
  /** The steps that are timed as updates, and each one's number among all updates. */
  updateSteps: number[];
  updateNumbers: number[];
  /** How many steps make up an update's time: 2 if the next query does its building. */
  stepsPerUpdate: number;
  querySteps: number[];
}

const SAMPLED_REBUILDS = 24;
const LONG_BURST = 100;

export function fullSchedule({ kinds }: Workload): Schedule {
  const schedule = emptySchedule(kinds.length, 1);
  kinds.forEach((kind, step) => {
    if (kind === QUERY) return void schedule.querySteps.push(step);
    schedule.updateNumbers.push(schedule.updateSteps.length);
    schedule.updateSteps.push(step);
  });
  return schedule;
}

/**
 * For 'full-rebuild', where each query after an update builds everything again. All updates are
 * made, so that it meets the same data at the same size, but only a few bursts of queries are
 * asked. The update before such a burst is charged with the query that rebuilds.
 */
export function shortenedSchedule({ kinds }: Workload): Schedule {
  const bursts: { from: number; to: number; update: number }[] = [];
  let updates = 0;
  kinds.forEach((kind, step) => {
    if (kind !== QUERY) updates++;
    else if (kinds[step - 1] === QUERY) bursts.at(-1)!.to++;
    else bursts.push({ from: step, to: step + 1, update: updates - 1 });
  });

  const schedule = emptySchedule(kinds.length, 2);
  const share = (burst: number) => Math.round((burst * SAMPLED_REBUILDS) / bursts.length);
  bursts.forEach(({ from, to, update }, burst) => {
    const isKept = share(burst + 1) > share(burst) || to - from > LONG_BURST;
    if (!isKept) return void schedule.omitted.fill(1, from, to);
    schedule.updateSteps.push(from - 1);
    schedule.updateNumbers.push(update);
    for (let step = from + 1; step < to; step++) schedule.querySteps.push(step);
  });
  return schedule;
}

function emptySchedule(steps: number, stepsPerUpdate: number): Schedule {
  const omitted = new Uint8Array(steps);
  return { omitted, updateSteps: [], updateNumbers: [], stepsPerUpdate, querySteps: [] };
}

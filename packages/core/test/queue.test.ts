// The scheduler's four invariants, on jobs that only count.

import { times } from '@dyn/conformance';
import { Meter } from '../src/jobs/meter';
import { ScheduledJob } from '../src/scheduler/scheduled-job';
import { Scheduler } from '../src/scheduler/scheduler';

function setUp(budget) {
  const meter = new Meter();
  const scheduler = new Scheduler(meter);
  const clock = Object.assign(scheduler.clocks.main, { budget });
  function add(steps, duration, unitsPerStep = 1) {
    const scheduled = new ScheduledJob(clock, duration);
    const job = {
      taken: 0,
      get progress() {
        return job.taken / steps;
      },
      get isDone() {
        return job.taken === steps;
      },
      step() {
        meter.work += unitsPerStep;
        return ++job.taken > 0;
      },
    };
    scheduler.add(Object.assign(scheduled, { job, complete: () => (job.endedAt = clock.now) }));
    return job;
  }
  const tick = () => -meter.work + (scheduler.tick(clock, 1), meter.work);
  return { add, run: (ticks) => times(ticks, tick) };
}

test('with no budget, a job gets equal shares and ends on its deadline', () => {
  const { add, run } = setUp(0);
  const job = add(800, 100);
  expect([Math.max(...run(120)), job.endedAt]).toEqual([9, 100]);
});

test('the shares come out of the budget', () => {
  const { add, run } = setUp(10);
  // The second job gets the rest of each budget, so the first never is ahead of its shares.
  add(8000, 1000);
  add(100, 500);
  expect(run(20)).toEqual(times(20, () => 10));
});

test('the rest goes to the nearest deadline', () => {
  const { add, run } = setUp(10);
  const [late, soon] = [add(100, 1000), add(100, 500)];
  run(30);
  expect([soon.endedAt, late.endedAt]).toEqual([11, 20]);
});

test('what a long step overspends is owed', () => {
  const { add, run } = setUp(10);
  add(100, 10_000, 50);
  expect(run(10)).toEqual([50, 0, 0, 0, 0, 50, 0, 0, 0, 0]);
});

test('a job that is being retried gets only its shares', () => {
  const { add, run } = setUp(10);
  add(200, 100).isRetrying = true;
  expect(run(10).slice(1)).toEqual(times(9, () => 2));
});

test('budget that finds no job is lost', () => {
  const { add, run } = setUp(10);
  run(50);
  add(1000, 1000);
  expect(run(3)).toEqual([10, 10, 10]);
});

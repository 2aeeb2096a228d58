import { deletions, insertions, keysFrom } from '../src/figures/model/points';
import { framesOf } from '../src/figures/model/record';
import { stateOf } from '../src/figures/model/tiles';
import { traceDelete, traceInsert } from '../src/figures/model/traces';

const summaryOf = ({ blocks, jobs, cleanUp }) => ({
  blocks: blocks.map(({ id, retiring }) => `${id} ${retiring}`).sort(),
  jobs: jobs.map(({ id, progress }) => `${id} ${progress}`).sort(),
  cleanUp,
});

function tracesOf(trace, frames) {
  const states = frames.map(stateOf);
  return states.slice(1).map((after, i) => ({ after, moments: trace(states[i], after, i + 1) }));
}

test('each INSERT ends where the library does, and no point is ever lost or doubled', () => {
  const traces = tracesOf(traceInsert, framesOf(insertions(1, 100)));
  for (const [i, { after, moments }] of traces.entries()) {
    expect(summaryOf(moments.at(-1).state)).toEqual(summaryOf(after));
    const put = moments.findIndex(({ line }) => line === 'put');
    const held = moments.map(({ state }) => state.blocks.reduce((sum, { size }) => sum + size, 0));
    expect(held).toEqual(moments.map((_, at) => (at < put ? i : i + 1)));
  }
});

test('each DELETE ends where the library does, and subtracts from its second line on', () => {
  const script = [...insertions(1, 40), ...deletions(...keysFrom(1, 36))];
  const traces = tracesOf(traceDelete, framesOf(script, { deletion: 'ghost' }).slice(40));
  // Each of these deletions ends one clean-up, and begins the next.
  const ends = [30, 35];
  const liveIn = ({ blocks }) =>
    blocks.reduce((sum, { role, size }) => sum + (role === 'ghost' ? -size : size), 0);
  for (const [i, { after, moments }] of traces.entries()) {
    const { blocks, cleanUp } = summaryOf(after);
    expect(summaryOf(moments.at(-1).state)).toMatchObject({ blocks, cleanUp });
    expect(moments.filter(({ line }) => line === 'use').length).toBe(Number(ends.includes(i + 1)));
    expect(moments.map(({ state }) => liveIn(state))).toEqual(
      moments.map((_, at) => 40 - i - Math.min(at, 1)),
    );
  }
});

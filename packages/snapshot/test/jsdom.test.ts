// Jest's jsdom environment has neither `setImmediate` nor `MessageChannel`.
import { dynamize, loadAsync } from '@dyn/core';
import { restoreAsync, snapshotAsync } from '@dyn/snapshot';
import { CATALOGUE, entriesOf } from './catalogue';

const { structure } = CATALOGUE.kdTree;

async function roundTrip() {
  const bytes = await snapshotAsync(await loadAsync(dynamize(structure), entriesOf(300)));
  return new Map(await restoreAsync(dynamize(structure), bytes));
}

test('the async calls need no more than setTimeout', async () => {
  const { setImmediate, MessageChannel } = globalThis;
  Object.assign(globalThis, { setImmediate: undefined, MessageChannel: undefined });
  try {
    expect(await roundTrip()).toEqual(new Map(entriesOf(300)));
  } finally {
    Object.assign(globalThis, { setImmediate, MessageChannel });
  }
});

test('under fake timers they end once the timers are run', async () => {
  jest.useFakeTimers();
  try {
    const trip = roundTrip();
    await jest.runAllTimersAsync();
    expect((await trip).size).toBe(300);
  } finally {
    jest.useRealTimers();
  }
});

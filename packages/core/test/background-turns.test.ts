// What background builds do between updates, when nobody waits for `settled`.
import { dynamize } from '@dyn/core';
import { fill, listStructure } from './structures';

const list = listStructure({ unitsPerStep: Infinity });
const nextTurn = () => new Promise((resolve) => setTimeout(resolve));
const indexWith = (buildAsync, options) =>
  dynamize({ ...list, buildAsync }, { bufferSize: 2, asyncAbove: 6, ...options });

afterEach(() => jest.restoreAllMocks());

describe('a build that takes several turns to gather and to index', () => {
  const N = 2 ** 16;
  function started() {
    const sizes = { bufferSize: N / 2, asyncAbove: N / 2, pace: 1 };
    return fill(
      indexWith(async (records) => list.build(records), sizes),
      N,
    );
  }

  test('comes into use with no further update', async () => {
    const index = started();
    expect(index.stats().jobs).toMatchObject([{ size: N }]);
    for (let turn = 0; turn < 100 && index.stats().jobs.length > 0; turn++) await nextTurn();
    expect(index.stats()).toMatchObject({ jobs: [], blocks: [{ size: N }] });
  });

  test('has one timer, however many updates come', () => {
    const timers = jest.spyOn(globalThis, 'setTimeout');
    fill(started(), 100, N).clear();
    expect(timers).toHaveBeenCalledTimes(1);
  });
});

test('the small blocks of a clean-up that stopped waiting stay in bags, where they can merge', () => {
  const N = 200;
  let cleanUps = 0;
  const index = indexWith(() => new Promise(() => {}), {
    onEvent: ({ type }) => (cleanUps += type === 'clean-up-end'),
  });
  for (let update = 0; cleanUps === 0; update++) fill(index, 1, update % N);
  expect(index.stats().blocks.filter(({ role }) => role === 'stay')).toEqual([]);
  expect(index.query.count(Infinity)).toBe(N);
});

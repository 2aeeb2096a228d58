// A script is `{ places, operations }`: what a test does to an index. `['nudge', key, rank]` is a
// short move, to the item among `places` that has that rank in nearness to the key's own. So it
// needs no knowledge of which items a structure accepts.

import fc from 'fast-check';
import { seededRandom, shuffled, times } from './helpers';

const PLACES = 40;
const RANKS = 3;

const keyOf = (n) => (n % 5 === 0 ? `k${n}` : n);

const queriesOf = ({ queries }) =>
  fc.oneof(
    ...Object.entries(queries).map(([name, { args }]) => args.map((list) => ['query', name, list])),
  );

function numbersIn(value, numbers = []) {
  if (typeof value === 'number') numbers.push(value);
  else if (typeof value === 'object') {
    for (const name in value) if (name !== 'id') numbersIn(value[name], numbers);
  }
  return numbers;
}

/** Returns a function that gives the place with some rank in nearness to an item. */
export function nearbyAmong(places) {
  const rows = places.map((place) => numbersIn(place));
  return (item, rank) => {
    const own = numbersIn(item);
    // Equal infinities differ by NaN.
    const gaps = rows.map((row) => row.reduce((sum, x, i) => sum + (Math.abs(x - own[i]) || 0), 0));
    const takeNearest = () => {
      const place = gaps.indexOf(Math.min(...gaps));
      gaps[place] = Infinity;
      return places[place];
    };
    return times(rank + 1, takeNearest)[rank];
  };
}

/** An arbitrary of scripts that grow, shrink and churn, for up to `length` operations each. */
export function shortScripts(model, keyCount, length) {
  const key = fc.integer({ min: 0, max: keyCount - 1 }).map(keyOf);
  const entry = fc.tuple(key, model.item);
  const mix = (sets, deletes) =>
    fc.array(
      fc.oneof(
        { weight: sets, arbitrary: entry.map((pair) => ['set', ...pair]) },
        { weight: deletes, arbitrary: key.map((name) => ['delete', name]) },
        { weight: 60, arbitrary: fc.tuple(fc.constant('nudge'), key, fc.nat(RANKS - 1)) },
        { weight: 100, arbitrary: queriesOf(model) },
        {
          weight: 2,
          arbitrary: fc.array(entry, { maxLength: 40, size: 'max' }).map((all) => ['load', all]),
        },
        {
          weight: 1,
          arbitrary: fc.constantFrom(['compact'], ['idle', 0], ['idle', 0.2], ['clear']),
        },
      ),
      { maxLength: length, size: 'max' },
    );
  return fc.record({
    places: fc.array(model.item, { minLength: PLACES, maxLength: PLACES }),
    operations: fc.tuple(mix(180, 20), mix(20, 180), mix(100, 100)).map((all) => all.flat()),
  });
}

/** Fills several buffers of the default size and deletes most of it, moving items all along. */
export function longScript(model, size) {
  const random = seededRandom(3);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 3, numRuns, unbiased: true });
  const items = sample(model.item, size);
  const keys = times(size, keyOf);
  const updates = [
    ...keys.map((key, i) => ['set', key, items[i]]),
    ...shuffled(keys, random)
      .slice(size / 5)
      .map((key) => ['delete', key]),
  ];
  const queries = sample(queriesOf(model), 100);
  const move = () =>
    random() < 0.8
      ? ['nudge', pick(keys), Math.floor(random() * RANKS)]
      : ['set', pick(keys), pick(items)];
  const operations = updates.flatMap((update, i) =>
    i % 25 === 0 ? [update, move(), pick(queries)] : [update, move()],
  );
  return { places: items.slice(0, PLACES), operations };
}

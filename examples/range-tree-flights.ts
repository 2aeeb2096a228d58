// Counts and maxima over boxes of (departure, distance), without listing what is in them.
// Data: U.S. Bureau of Transportation Statistics, early 2001, through vega-datasets.
import { dynamize } from '@dyn/core';
import { rangeTree } from '@dyn/range-tree';
import { readDataset } from './data/vega';

interface Flight {
  /** Such as "2001/01/31 18:05". */
  date: string;
  /** Minutes. */
  delay: number;
  /** Miles. */
  distance: number;
}

const timeOf = (date: string) => Date.parse(`${date.replaceAll('/', '-').replace(' ', 'T')}Z`);

const flights = dynamize(
  rangeTree({
    dimensions: 2,
    point: (flight: Flight) => [timeOf(flight.date), flight.distance],
    aggregate: {
      value: (flight) => flight.delay,
      empty: () => -Infinity,
      combine: (a, b) => Math.max(a, b),
    },
  }),
);
const all: Flight[] = JSON.parse(readDataset('flights-20k.json'));
all.forEach((flight, key) => flights.set(key, flight));

const min = [timeOf('2001/02/01 00:00'), 1000];
const max = [timeOf('2001/02/28 23:59'), Infinity];
function report(label: string): void {
  const { count, aggregate } = flights.query;
  console.log(`${label}: ${count(min, max)} flights, worst delay ${aggregate(min, max)} minutes`);
}

console.log(`Of ${flights.size} flights, those in February of 1,000 miles or more:`);
report('All');

// A maximum cannot be undone, and still stays right as its items go.
for (const limit of [180, 60]) {
  for (const [key, flight] of flights) if (flight.delay > limit) flights.delete(key);
  report(`Without delays over ${limit} minutes`);
}

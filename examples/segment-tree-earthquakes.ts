// Timestamps as interval ends: an earthquake's record is open from the quake to its last revision.
// Data: one week of the USGS earthquake feed, through vega-datasets.
import { dynamize } from '@dyn/core';
import { segmentTree } from '@dyn/segment-tree';
import { readDataset } from './data/vega';

interface Quake {
  place: string;
  mag: number;
  /** Milliseconds since 1970. */
  time: number;
  updated: number;
  status: 'automatic' | 'reviewed';
}

const feed: { features: { id: string; properties: Quake }[] } = JSON.parse(
  readDataset('earthquakes.json'),
);

// A record that nobody has reviewed yet is still open, so its interval has no end.
const interval = (quake: Quake) => [
  quake.time,
  quake.status === 'reviewed' ? quake.updated : Infinity,
];
const records = dynamize(segmentTree({ interval }));
for (const { id, properties } of feed.features) records.set(id, properties);

for (const day of ['2018-02-01', '2018-02-04', '2018-02-07']) {
  console.log(`Open at the start of ${day}: ${records.query.count(Date.parse(day))}`);
}

const noon = Date.parse('2018-02-04T12:00Z');
const [strongest] = records.query.stab(noon).sort((a, b) => b.mag - a.mag);
console.log(`Strongest one open at noon on the 4th: M${strongest.mag}, ${strongest.place}`);

const thatHour = () => records.query.countOverlap(noon, noon + 3_600_000);
console.log(`Open at some time in the next hour: ${thatHour()}`);

for (const [id, quake] of records) if (quake.mag < 2.5) records.delete(id);
console.log(`The same, from M2.5 up: ${thatHour()}`);

// The nearest earthquake within a time window: a k-d tree for the place, withRange for the time.
// Data: one week of the USGS earthquake feed, through vega-datasets.
import { dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { withRange } from '@dyn/range-tree';
import { readDataset } from './data/vega';

interface Quake {
  id: string;
  properties: { type: string; title: string; mag: number; time: number };
  geometry: { coordinates: [longitude: number, latitude: number, depth: number] };
}

const EARTH_RADIUS_KM = 6371;

/** A place in space, so that distances are kilometres in a straight line through the Earth. */
function positionOf([longitude, latitude, depth]: Quake['geometry']['coordinates']): number[] {
  const [east, north] = [longitude, latitude].map((degrees) => (degrees * Math.PI) / 180);
  const radius = EARTH_RADIUS_KM - depth;
  const fromAxis = radius * Math.cos(north);
  return [fromAxis * Math.cos(east), fromAxis * Math.sin(east), radius * Math.sin(north)];
}

const byPlace = kdTree({
  dimensions: 3,
  point: (quake: Quake) => positionOf(quake.geometry.coordinates),
});
const quakes = dynamize(withRange(byPlace, (quake) => quake.properties.time));

const { features }: { features: Quake[] } = JSON.parse(readDataset('earthquakes.json'));
for (const quake of features)
  if (quake.properties.type === 'earthquake') quakes.set(quake.id, quake);

const sanFrancisco = positionOf([-122.42, 37.77, 0]);
function report(label: string, window: [number, number]): void {
  const [{ item, distance }] = quakes.query.nearest(window, sanFrancisco);
  console.log(`${label}: ${distance.toFixed(0)} km, ${item.properties.title}`);
}

console.log(`The nearest to San Francisco, of ${quakes.size} earthquakes:`);
for (const day of ['2018-02-01', '2018-02-03', '2018-02-05']) {
  report(day, [Date.parse(`${day}T00:00Z`), Date.parse(`${day}T23:59:59.999Z`)]);
}
report('All week', [-Infinity, Infinity]);

for (const [id, quake] of quakes) if (quake.properties.mag < 3) quakes.delete(id);
report('All week, from M 3 up', [-Infinity, Infinity]);

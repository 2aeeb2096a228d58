// Which counties might hold a place? Each county is the box around its postal codes.
// Data: GeoNames (geonames.org, CC BY 4.0), through vega-datasets.
import { dynamize } from '@dyn/core';
import { rectangleTree } from '@dyn/segment-tree';
import { readZipCodes } from './data/vega';

interface County {
  name: string;
  box: number[];
}

const counties = dynamize(rectangleTree({ box: (county: County) => county.box }));

// Each code stretches its county's box, and `set` replaces the old one.
for (const { county, state, longitude: x, latitude: y } of readZipCodes()) {
  const name = `${county}, ${state}`;
  const [minX, minY, maxX, maxY] = counties.get(name)?.box ?? [x, y, x, y];
  const box = [Math.min(minX, x), Math.min(minY, y), Math.max(maxX, x), Math.max(maxY, y)];
  counties.set(name, { name, box });
}
console.log(`${counties.size} counties`);

const places = {
  'Times Square': [-73.9855, 40.758],
  'Fenway Park': [-71.0972, 42.3467],
  'Denver Zoo': [-104.9508, 39.7502],
};
for (const [place, point] of Object.entries(places)) {
  const names = counties.query.stab(point).map((county) => county.name);
  console.log(`${place}: ${names.sort().join('; ')}`);
}

counties.delete('Denver, CO');
console.log(`Boxes over the zoo without Denver: ${counties.query.count(places['Denver Zoo'])}`);

// A pseudo quad-tree over US postal codes, thousands of which share their coordinates with others.
// Data: GeoNames (geonames.org, CC BY 4.0), through vega-datasets.
import { dynamize } from '@dyn/core';
import { pseudoQuadTree, type QuadBlock } from '@dyn/quad-tree';
import { readZipCodes, type ZipCode } from './data/vega';

const point = (zip: ZipCode) => [zip.longitude, zip.latitude];
const zips = dynamize(pseudoQuadTree({ dimensions: 2, point }));
zips.load(readZipCodes().map((zip) => [zip.code, zip]));

const { depth } = zips.inspect(zips.stats().blocks[0].id) as QuadBlock<ZipCode>;
console.log(`${zips.size} codes, in a tree of depth ${depth}`);
console.log(`In the box around Colorado: ${zips.query.count([-109.05, 37], [-102.05, 41])}`);

const spot = point(zips.get('90050')!);
const crowd = zips.query.within(spot, 0);
console.log(`At the very point of 90050: ${crowd.length}`);

for (const zip of crowd) zips.delete(zip.code);
console.log('Nearest to that point, once those are deleted:');
for (const { item, distance } of zips.query.nearest(spot, { k: 3 })) {
  console.log(`  ${item.code} ${item.city}, ${distance.toFixed(3)}° away`);
}

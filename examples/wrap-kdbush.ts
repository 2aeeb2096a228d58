import { dynamize } from '@dyn/core';
import { kdbush } from './structures/kdbush';

const vans = dynamize(kdbush<{ name: string; x: number; y: number }>(), { maxBlockSize: 16_384 });
for (let id = 0; id < 100_000; id++) {
  vans.set(id, { name: `van ${id}`, x: id % 1000, y: Math.floor(id / 1000) });
}

function showDepot(when: string): void {
  const names = vans.query.range(0, 0, 1, 1).map((van) => van.name);
  console.log(`${when}: ${names.sort().join(', ')}`);
}

showDepot('At first');
vans.delete(1000);
showDepot('Van 1000 is sold');
vans.set(777, { name: 'van 777', x: 0.5, y: 0.5 });
showDepot('Van 777 drives in');
console.log(`Largest block: ${Math.max(...vans.stats().blocks.map((block) => block.size))}`);

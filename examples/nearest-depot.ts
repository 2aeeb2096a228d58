// The nearest open depot to a customer, as depots close and open. Coordinates are in kilometres.
import { dynamize } from '@dyn/core';
import { voronoi } from '@dyn/planar';

interface Depot {
  name: string;
  at: [number, number];
}

const depots: Depot[] = [
  { name: 'Harbour', at: [0, 0] },
  { name: 'Airport', at: [12, 9] },
  { name: 'Old Mill', at: [-3, 12] },
];
const open = dynamize(voronoi({ point: (depot: Depot) => depot.at }));

function dispatch(when: string): void {
  const [nearest] = open.query.nearest([3, 4]);
  const from = nearest ? `${nearest.item.name}, ${nearest.distance.toFixed(1)} km` : 'none is open';
  console.log(`${when}: ${from}`);
}

for (const depot of depots) open.set(depot.name, depot);
dispatch('All are open');

open.delete('Harbour');
dispatch('Harbour closes');

open.set('Market', { name: 'Market', at: [4, 2] });
dispatch('Market opens');

open.clear();
dispatch('At night');

import { dynamize } from '@dyn/core';
import { flatbush, type Box } from './structures/flatbush';

// Plots of 8 by 8, ten apart.
const plots = dynamize(flatbush<{ name: string; box: Box }>());
for (let column = 0; column < 50; column++) {
  for (let row = 0; row < 50; row++) {
    const [name, x, y] = [`${column}/${row}`, 10 * column, 10 * row];
    plots.set(name, { name, box: [x, y, x + 8, y + 8] });
  }
}

function showNearest(): void {
  const found = plots.query.nearest(101, 102, 2);
  console.log(
    found.map(({ item, distance }) => `${item.name} at ${distance.toFixed(1)}`).join(', '),
  );
}

showNearest();
const cleared = plots.query.search([95, 95, 105, 105]);
for (const { name } of cleared) plots.delete(name);
console.log(`Cleared ${cleared.length} plots`);
showNearest();

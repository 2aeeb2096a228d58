import { dynamize } from '@dyn/core';
import { strTree } from './structures/geos';
import { loadGeos } from './structures/load-geos';

// A thousand ships move about, and each move is followed by a query.
async function sail(frees: boolean): Promise<void> {
  const geos = await loadGeos();
  const structure = strTree(geos);
  const ships = dynamize(frees ? structure : { ...structure, disposeBlock: undefined });
  const heap = () => `${Math.round(geos.Module.HEAPU8.length / 2 ** 20)} MiB`;
  const before = heap();
  for (let move = 0; move < 20_000; move++) {
    const [x, y] = [500 * Math.sin(move), 500 * Math.cos(1.7 * move)];
    ships.set(move % 1000, { box: [x, y, x + 2, y + 1] });
    ships.query.search([x - 10, y - 10, x + 10, y + 10]);
  }
  console.log(`${frees ? 'With' : 'Without'} disposeBlock: ${before}, and then ${heap()}`);
  ships.clear();
}

void sail(true).then(() => sail(false));

// Do random updates cost O(log n) in expectation? This counts the work and divides it by log₂ n.
// Usage: npm run example examples/random-updates.ts [log₂ of the largest n]
import { seededRandom } from '@dyn/compare';
import { localTree, type ShapeName } from '@dyn/local-rebuilding';

const SHAPES: ShapeName[] = ['pseudo-quad', 'epq', 'pseudo-kd', 'extended-pseudo-kd', 'quad', 'kd'];
const SMALLEST = 8;
const largest = Number(process.argv[2] ?? 14);
if (!Number.isInteger(largest) || largest < SMALLEST || largest > 22) {
  console.error(`Give log₂ of the largest size, from ${SMALLEST} to 22, not "${process.argv[2]}".`);
  process.exit(1);
}

/** Inserts n points, then n times deletes a random one and inserts a new one. */
function workPerUpdate(shape: ShapeName, n: number, seed: number): number {
  const random = seededRandom(seed);
  const tree = localTree({ shape, dimensions: 2, point: (at: number[]) => at });
  for (let key = 0; key < n; key++) tree.set(key, [random(), random()]);
  for (let i = 0; i < n; i++) {
    const key = Math.floor(random() * n);
    tree.delete(key);
    tree.set(key, [random(), random()]);
  }
  return tree.stats().work / (3 * n);
}

/** Small trees vary more, so they get more runs. */
function meanWork(shape: ShapeName, n: number): number {
  const runs = Math.ceil(4096 / n);
  let sum = 0;
  for (let seed = 1; seed <= runs; seed++) sum += workPerUpdate(shape, n, seed);
  return sum / runs;
}

function printRow(label: string, cells: string[]): void {
  const padded = cells.map((cell, i) => cell.padStart(Math.max(SHAPES[i].length, 4) + 2));
  console.log(label.padEnd(8) + padded.join(''));
}

printRow('n', SHAPES);
for (let bits = SMALLEST; bits <= largest; bits += 2) {
  const n = 2 ** bits;
  printRow(
    String(n),
    SHAPES.map((shape) => (meanWork(shape, n) / bits).toFixed(2)),
  );
}

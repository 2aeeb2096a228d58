// A program that was written against a release keeps compiling. See api/pin.mjs.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, typeErrors } from './support';

const folder = join(root, 'api', 'released');
const pinOf = (name) => readFileSync(join(folder, `${name}.ts`), 'utf8');

// Each is a package, and declarations that replace its own. `real` is the package as it is.
const breaks = {
  'an export that is no value any more': ['geo', 'export type geoDistance = never;'],
  'a new required argument': [
    'geo',
    'export declare function geoDistance(a: real.Point, b: real.Point, radius: number): number;',
  ],
  'a wider result': [
    'geo',
    'export declare function geoDistance(a: real.Point, b: real.Point): number | undefined;',
  ],
  'a new required option': [
    'geo',
    'export type GeoTreeOptions<Item> = real.GeoTreeOptions<Item> & { radius: number };',
  ],
  'an optional option that has gone': [
    'geo',
    "export type NearestOptions<Item> = Omit<real.NearestOptions<Item>, 'maxDistance'>;",
  ],
  'an item that loses its type': [
    'geo',
    'export type Neighbour<Item> = { item: unknown; distance: number };',
  ],
  'a choice that has gone': [
    'local-rebuilding',
    "export type ShapeName = Exclude<real.ShapeName, 'kd'>;",
  ],
  'a query that has gone': [
    'geometry',
    "export type PointQueries<Item, Block> = Omit<real.PointQueries<Item, Block>, 'some'>;",
  ],
  'a method that takes less': [
    'core',
    'export interface DynamicIndex<Item, Q> extends real.DynamicIndex<Item, Q> { has(key: string): boolean }',
  ],
};

const sources = readdirSync(folder).map((file) => [`released-${file}`, pinOf(file.slice(0, -3))]);
for (const [i, [name, declarations]] of Object.values(breaks).entries()) {
  const real = `'@dyn/${name}'`;
  sources.push(
    [`stand-in-${i}.ts`, `import * as real from ${real};\nexport * from ${real};\n${declarations}`],
    [`broken-${i}.ts`, pinOf(name).replace(real, `'./stand-in-${i}'`)],
  );
}
const errors = typeErrors(Object.fromEntries(sources));
const errorsIn = (file) => errors.filter((error) => error.startsWith(`examples/${file}`));

test('every released export is still there, with a type that serves', () => {
  expect(errors.filter((error) => !error.startsWith('examples/broken-'))).toEqual([]);
});

test.each(Object.keys(breaks).map((title, i) => [title, i]))('the pin notices %s', (_, i) => {
  expect(errorsIn(`broken-${i}.ts`)).not.toEqual([]);
});

test.each([
  ['inspect', 'structure columns decimal json'],
  ['compare', 'structure columns decimal json methods deletion workload size seed runs html'],
])('dyn %s keeps its released flags', (command, flags) => {
  const cli = join(root, 'dist', 'compare', 'cli.mjs');
  const help = execFileSync(process.execPath, [cli, command, '--help'], { encoding: 'utf8' });
  expect(help.match(/(?<=^ +(-\w, )?--)[\w-]+/gm)).toEqual(
    expect.arrayContaining(flags.split(' ')),
  );
});

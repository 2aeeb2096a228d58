// A program that was written against a release keeps compiling. See api/pin.mjs.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, typeErrors } from './support';

const folder = join(root, 'api', 'released');
const reports = Object.fromEntries(
  readdirSync(folder).map((file) => [`released-${file}`, readFileSync(join(folder, file), 'utf8')]),
);

test('every released export is still there, with a type that serves', () => {
  expect(Object.keys(reports).length).toBeGreaterThan(10);
  expect(typeErrors(reports)).toEqual([]);
});

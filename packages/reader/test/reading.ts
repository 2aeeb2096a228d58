import { LAYOUTS, readRows } from '@dyn/reader';

const layoutOf = (name) => Object.values(LAYOUTS).find(({ structure }) => structure === name);

export function read(content, flags = {}) {
  const rows = readRows(Buffer.from(content), { ...flags, structure: layoutOf(flags.structure) });
  const items = rows.numbers.length / rows.columns.length;
  return { ...rows, items, structure: rows.layout.structure };
}

export const numbersOf = (content, options) => Array.from(read(content, options).numbers);
export const skippedIn = (content, options) =>
  read(content, options).skipped.map(({ line, reason }) => `${line}: ${reason}`);

export const point = (...coordinates) => ({ type: 'Point', coordinates });
export const feature = (geometry, properties = {}) => ({ type: 'Feature', properties, geometry });
export const collection = (...features) =>
  JSON.stringify({ type: 'FeatureCollection', features }, null, 1);

/** Lines are separated by slashes. */
export const table = (text) => text.replaceAll(' / ', '\n');

/** `told` must match the warnings and the skipped rows, a line for each. */
export function expectReading(text, numbers, told, flags) {
  const { warnings } = read(table(text), flags);
  expect(numbersOf(table(text), flags)).toEqual(numbers);
  expect([...warnings, ...skippedIn(table(text), flags)].join('\n')).toMatch(told);
}

export const NOTHING = /^$/;

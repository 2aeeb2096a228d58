import { describeValue } from '@dyn/core';
import { isGeometry } from '../cells/compound';
import { MOST_COLUMNS } from '../common/limits';
import { BROKEN } from './json-lines';
import { isObject, type Fields } from './json-values';
import { GEOMETRY, POSITION, type Head } from './table';

const NESTING = 3;
const MOST_ELEMENTS = 32;

export const isGeoJson = (value: unknown): boolean =>
  isGeometry(value) || (isObject(value) && value.type === 'Feature');

/**
 * A row's values by column name, or the reason why it is no row. Nested names have dots.
 * @param names What the elements of a row are called, if it is an array.
 */
export function fieldsOf(value: unknown, names?: readonly string[]): Fields | string {
  if (value === BROKEN) return 'it is not valid JSON';
  if (!isObject(value)) return `it is ${describeValue(value)}, not an object or an array`;
  const fields: Fields = Object.create(null);
  if (names && Array.isArray(value)) {
    names.forEach((name, at) => (fields[name] = value[at]));
    return fields;
  }
  if (!isGeoJson(value)) return flatten(value, '', NESTING, fields);

  if (isObject(value.properties)) flatten(value.properties, '', NESTING, fields);
  // A feature's own position comes before any property of the same name.
  for (const name of POSITION.slice(0, 2)) delete fields[name];
  fields[GEOMETRY] = isGeometry(value) ? value : value.geometry;
  return fields;
}

/** Elements are numbered from 1, as columns are. Of a long list, only the first few count. */
function flatten(container: Fields, prefix: string, depth: number, fields: Fields): Fields {
  const members = Array.isArray(container)
    ? container.slice(0, MOST_ELEMENTS).map((element, i) => [String(i + 1), element] as const)
    : Object.entries(container);
  for (const [name, member] of members) {
    const opens = isObject(member) && depth > 1;
    if (opens) flatten(member, `${prefix}${name}.`, depth - 1, fields);
    if (!opens || isGeometry(member)) fields[prefix + name] = member;
  }
  return fields;
}

export function headOf(values: readonly unknown[], names?: readonly string[]): Head {
  const records = values.map((value) => fieldsOf(value, names)).filter(isObject);
  const header = [...new Set(records.flatMap(Object.keys))].slice(0, MOST_COLUMNS);
  return { header, samples: records.map((fields) => header.map((name) => fields[name])) };
}

import { describeValue } from '@dyn/core';
import * as z from 'zod';
import { refuseFile } from '../common/errors';
import { BROKEN, eachJsonElement, eachJsonLine, isJsonLines } from './json-values';
import { SAMPLED_ROWS, type Table } from './table';

type Fields = Record<string, unknown>;

const Geometry = z.object({ type: z.string(), coordinates: z.unknown().optional() });
const Point = z.object({ type: z.literal('Point'), coordinates: z.array(z.unknown()) });
const Feature = z.object({
  type: z.literal('Feature'),
  geometry: Geometry.nullish(),
  properties: z.unknown().optional(),
});

const POSITION = ['longitude', 'latitude', 'altitude'];
const NESTING = 3;

/** A title such as "[Survey 3]" above a table must not count. */
export function looksLikeJson(text: string): boolean {
  const opening = text
    .slice(0, 4096)
    .replace(/^(\/\/|#|```).*/gm, '')
    .replace('\x1e', '');
  return /^\s*(\{\s*["'}]|\[\s*([[{\]"]|[-\d.\s]+,|null|$))/.test(opening);
}

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

const isGeoJson = (value: unknown) =>
  isObject(value) &&
  (value.type === 'Feature' || (value.type === 'Point' && 'coordinates' in value));

export function jsonTable(text: string): Table {
  const hasLines = isJsonLines(text);
  const eachValue = hasLines ? eachJsonLine : eachJsonElement;
  const values = firstValues((onValue) => eachValue(text, onValue));
  const records = values.map(fieldsOf).filter(isObject);
  const problem = values.map(fieldsOf).find((fields) => typeof fields === 'string');
  if (values.length === 0) refuseFile('it has no rows');

  const isGeo = values.some(isGeoJson);
  const found = new Set(records.flatMap(Object.keys));
  const header = [...new Set([...(isGeo ? POSITION.slice(0, 2) : []), ...found])];
  if (header.length === 0 && problem) refuseFile(`no row can be used: ${problem}`);
  const isTuples = values.some(Array.isArray) && header.length <= 4;
  return {
    format: isGeo ? 'geojson' : hasLines ? 'json-lines' : 'json',
    header,
    samples: records.map((fields) => header.map((name) => fields[name])),
    fallback: isGeo ? POSITION.slice(0, 2) : isTuples ? header : undefined,
    read(positions, visit) {
      const names = positions.map((at) => header[at]);
      const needsPoint = isGeo && names.some((name) => POSITION.includes(name));
      eachValue(text, (value, line) => {
        const fields = (needsPoint && geometryProblem(value)) || fieldsOf(value);
        visit(typeof fields === 'string' ? fields : names.map((name) => fields[name]), line);
      });
    },
  };
}

function firstValues(walk: (onValue: (value: unknown) => void) => void): unknown[] {
  const values: unknown[] = [];
  try {
    walk((value) => {
      if (values.push(value) === SAMPLED_ROWS) throw values;
    });
  } catch (thrown) {
    if (thrown !== values) throw thrown;
  }
  return values;
}

function geometryProblem(value: unknown): string | undefined {
  if (!isObject(value) || value.type !== 'Feature') return undefined;
  const geometry = Feature.safeParse(value).data?.geometry;
  if (!geometry) return 'it has no geometry';
  if (geometry.type === 'Point') return undefined;
  return `its geometry is ${describeValue(geometry.type)}, not a Point`;
}

/** A row's values by column name, or the reason why it is no row. Nested names have dots. */
function fieldsOf(value: unknown): Fields | string {
  if (value === BROKEN) return 'it is not valid JSON';
  if (!isObject(value)) return `it is ${describeValue(value)}, not an object or an array`;
  const fields: Fields = Object.create(null);
  if (!isGeoJson(value)) return flatten(value, '', NESTING, fields);

  if (isObject(value.properties)) flatten(value.properties, '', NESTING, fields);
  const position = Point.safeParse(value.geometry ?? value).data?.coordinates ?? [];
  position.slice(0, POSITION.length).forEach((cell, axis) => (fields[POSITION[axis]] = cell));
  return fields;
}

/** Elements are numbered from 1, as columns are. Of a long list, only the first few count. */
function flatten(container: Fields, prefix: string, depth: number, fields: Fields): Fields {
  const members = Array.isArray(container)
    ? container.slice(0, 32).map((element, i) => [String(i + 1), element] as const)
    : Object.entries(container);
  for (const [name, member] of members) {
    if (isObject(member) && depth > 1) flatten(member, `${prefix}${name}.`, depth - 1, fields);
    else fields[prefix + name] = member;
  }
  return fields;
}

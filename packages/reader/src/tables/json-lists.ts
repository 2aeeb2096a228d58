// Finds the rows of a JSON document: its top array, or a list inside the objects that wrap it.

import { describeValue } from '@dyn/core';
import { isNumeric } from '../cells/cell';
import { isGeometry } from '../cells/compound';
import { clearlyBest, refuse, type Flags, type Hint, type Warning } from '../common/choice';
import { SAMPLED_ROWS } from '../common/limits';
import { hasColumns, isPosition } from '../common/names';
import { TOPOJSON } from '../text/foreign';
import { headOf, isGeoJson } from './json-fields';
import { isObject, type Fields, type RowsPath } from './json-values';
import { POSITION } from './table';

export interface RowList {
  path: RowsPath;
  /** The first rows. */
  values: unknown[];
  /** What the elements of a row are called, where the document says so. */
  names?: readonly string[];
}

const DEEPEST_LIST = 6;
const BY_COLUMN =
  'it seems to have a list for each column. Write an object for each row, ' +
  'as pandas does with to_json(orient="records")';

export const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every((name) => typeof name === 'string');

const labelOf = ({ path }: RowList) => path?.join('.') || '.';

const hintOf = (list: RowList): Hint => ({ flags: { list: labelOf(list) } });

export function findRows(top: unknown, flags: Flags, warnings: Warning[]): RowList {
  const whole: RowList = { path: undefined, values: [top] };
  if (!isObject(top)) return whole;
  if (top.type === 'Topology') refuse(TOPOJSON);
  if (top.type === 'MultiPoint' && Array.isArray(top.coordinates)) {
    return { path: ['coordinates'], values: top.coordinates, names: POSITION };
  }
  if (isGeoJson(top) && !top.geometries) return whole;

  const lists = listsIn(top, []);
  if (flags.list !== undefined) return statedList(lists, flags.list);
  if (Array.isArray(top)) return { path: [], values: top };
  if (Array.isArray(top.features)) return { path: ['features'], values: top.features };

  return unwrap(top, lists, flags, warnings) ?? whole;
}

/** The list that has the wanted columns, or else the longest. Nothing if `top` is itself the row. */
function unwrap(top: Fields, lists: RowList[], flags: Flags, warnings: Warning[]) {
  const names = Object.keys(top);
  const series = names.filter((name) => isObject(top[name]) && isNumeric(top[name][0]));
  const own = names.filter((name) => !isObject(top[name]));
  const fitting = outermost(lists.filter((list) => fits(list, flags)));
  // Columns such as x and y, each a list, could pass for two rows.
  const isInner = fitting.some(({ path }) => path!.length > 0);
  if (!isInner && !flags.columns?.some(isPosition) && hasColumns(series, flags)) refuse(BY_COLUMN);
  if (fitting.length > 0) {
    const candidates = fitting.map((list) => ({ list, ...hintOf(list), merits: [] }));
    const { list } = clearlyBest(candidates, 'it has several lists of rows');
    const rows = `The rows are those of "${labelOf(list)}"`;
    if (hasColumns(own, flags)) warnings.push(`${rows}. The object around them is not read.`);
    return list;
  }

  const [longest] = lists.toSorted((a, b) => b.values.length - a.values.length);
  if (flags.columns ? fits({ path: undefined, values: [top] }, flags) : hasColumns(own, flags)) {
    const opening = 'The file is read as one row. For its list, give';
    if (longest) warnings.push({ opening, hints: [hintOf(longest)] });
    return undefined;
  }
  if (series.length > 1 && !longest?.path?.length) refuse(BY_COLUMN);
  return longest;
}

function fits({ values, names }: RowList, flags: Flags): boolean {
  const { header, samples } = headOf(values, names);
  // Names such as stops.1.lat belong to a list further in.
  const outer = flags.columns ? header : header.filter((name) => !/(^|\.)\d+\./.test(name));
  return hasColumns(outer, flags) || values.some(isGeoJson) || samples[0]?.some(isGeometry);
}

/** What is inside a row is no list of rows. */
function outermost(lists: RowList[]): RowList[] {
  const isInside = (inner: RowList, outer: RowList) =>
    inner !== outer && outer.path!.every((name, i) => name === inner.path![i]);
  return lists.filter((list) => !lists.some((other) => isInside(list, other)));
}

function statedList(lists: RowList[], stated: string): RowList {
  const list = lists.find((list) => labelOf(list) === stated);
  return list ?? refuse(`it has no list of rows at ${describeValue(stated)}`, lists.map(hintOf));
}

/** Arrays of rows, and objects that hold rows under their keys. */
function listsIn(value: Fields, path: string[], names?: string[]): RowList[] {
  const members = Object.values(value).slice(0, SAMPLED_ROWS);
  if (Array.isArray(value)) return members.some(isObject) ? [{ path, values: members, names }] : [];
  if (isGeoJson(value) && !value.geometries) return [];
  if (path.length === DEEPEST_LIST) return [];
  const columns = [value.columns, value.fields].find(isNames);
  const inner = Object.entries(value).flatMap(([name, member]) =>
    isObject(member) ? listsIn(member, [...path, name], columns) : [],
  );
  return isKeyedRows(members) ? [{ path, values: members }, ...inner] : inner;
}

/** Several objects, of which most share a name with the first. */
function isKeyedRows(members: unknown[]): boolean {
  const records = members.filter(isObject);
  if (records.length < 2 || records.length < 0.9 * members.length) return false;
  const names = Object.keys(records[0]);
  const alike = records.filter((record) => names.some((name) => name in record));
  return alike.length > records.length / 2;
}

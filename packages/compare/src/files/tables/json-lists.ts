// Finds the rows of a JSON document: its top array, or a list inside the objects that wrap it.

import { describeValue } from '@dyn/core';
import { refuseFile } from '../../common/errors';
import { listOf } from '../../common/format';
import { isNumeric } from '../cells/cell';
import { isGeometry } from '../cells/compound';
import { hasColumns, isPosition, type Wanted } from '../columns/names';
import { refuseTopoJson } from '../text/foreign';
import { headOf, isGeoJson } from './json-fields';
import { isObject, type Fields, type RowsPath } from './json-values';
import { POSITION, SAMPLED_ROWS } from './table';

export interface RowList {
  path: RowsPath;
  /** The first rows. */
  values: unknown[];
  /** What the elements of a row are called, where the document says so. */
  names?: readonly string[];
}

const DEEPEST_LIST = 6;
const MOST_LISTED = 6;

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every((name) => typeof name === 'string');

const labelOf = ({ path }: RowList) => path?.join('.') || '.';

const flagOf = (list: RowList) =>
  `--list ${/^[\w.]+$/.test(labelOf(list)) ? labelOf(list) : `'${labelOf(list).replaceAll("'", `'\\''`)}'`}`;

const flagsOf = (lists: RowList[]) => listOf(lists.slice(0, MOST_LISTED).map(flagOf), 'or');

/** @param stated The path that the user gave. */
export function findRows(
  top: unknown,
  stated: string | undefined,
  wanted: Wanted,
  warnings: string[],
): RowList {
  const whole: RowList = { path: undefined, values: [top] };
  if (!isObject(top)) return whole;
  if (top.type === 'Topology') refuseTopoJson();
  if (top.type === 'MultiPoint' && Array.isArray(top.coordinates)) {
    return { path: ['coordinates'], values: top.coordinates, names: POSITION };
  }
  if (isGeoJson(top) && !top.geometries) return whole;

  const lists = listsIn(top, []);
  if (stated !== undefined) return statedList(lists, stated);
  if (Array.isArray(top)) return { path: [], values: top };
  if (Array.isArray(top.features)) return { path: ['features'], values: top.features };

  return unwrap(top, lists, wanted, warnings) ?? whole;
}

/** The list that has the wanted columns, or else the longest. Nothing if `top` is itself the row. */
function unwrap(top: Fields, lists: RowList[], wanted: Wanted, warnings: string[]) {
  const names = Object.keys(top);
  const series = names.filter((name) => isObject(top[name]) && isNumeric(top[name][0]));
  const fitting = outermost(lists.filter((list) => fits(list, wanted)));
  // Columns such as x and y, each a list, could pass for two rows.
  const isInner = fitting.some(({ path }) => path!.length > 0);
  if (!isInner && !wanted.names?.some(isPosition) && hasColumns(series, wanted)) refuseByColumn();
  if (fitting.length > 1) {
    refuseFile(`it has several lists of rows. Choose with ${flagsOf(fitting)}`);
  }
  const own = names.filter((name) => !isObject(top[name]));
  if (fitting.length === 1) {
    const rows = `The rows are those of "${labelOf(fitting[0])}"`;
    if (hasColumns(own, wanted)) warnings.push(`${rows}. The object around them is not read.`);
    return fitting[0];
  }

  const [longest] = lists.toSorted((a, b) => b.values.length - a.values.length);
  if (wanted.names ? fits({ path: undefined, values: [top] }, wanted) : hasColumns(own, wanted)) {
    if (longest) {
      warnings.push(`The file is read as one row. For its list, give ${flagOf(longest)}`);
    }
    return undefined;
  }
  if (series.length > 1 && !longest?.path?.length) refuseByColumn();
  return longest;
}

function fits({ values, names }: RowList, wanted: Wanted): boolean {
  const { header, samples } = headOf(values, names);
  // Names such as stops.1.lat belong to a list further in.
  const outer = wanted.names ? header : header.filter((name) => !/(^|\.)\d+\./.test(name));
  return hasColumns(outer, wanted) || values.some(isGeoJson) || samples[0]?.some(isGeometry);
}

/** What is inside a row is no list of rows. */
function outermost(lists: RowList[]): RowList[] {
  const isInside = (inner: RowList, outer: RowList) =>
    inner !== outer && outer.path!.every((name, i) => name === inner.path![i]);
  return lists.filter((list) => !lists.some((other) => isInside(list, other)));
}

function statedList(lists: RowList[], stated: string): RowList {
  const list = lists.find((list) => labelOf(list) === stated);
  if (list) return list;
  const choice = lists.length > 0 ? `. Choose with ${flagsOf(lists)}` : '';
  refuseFile(`it has no list of rows at ${describeValue(stated)}${choice}`);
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
  return (
    records.filter((record) => names.some((name) => name in record)).length > records.length / 2
  );
}

function refuseByColumn(): never {
  refuseFile(
    'it seems to have a list for each column. Write an object for each row, ' +
      'as pandas does with to_json(orient="records")',
  );
}

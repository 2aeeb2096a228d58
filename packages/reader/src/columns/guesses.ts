// Columns that no name identifies are never read unasked. The refusal offers the likeliest ones.

import { describeValue } from '@dyn/core';
import { isNumeric } from '../cells/cell';
import { isPair } from '../cells/compound';
import type { Value } from '../cells/value';
import { refuse, type Flags, type Hint } from '../common/choice';
import {
  boxLayoutFor,
  LAYOUTS,
  layoutsFor,
  LON_LAT,
  SIZE_HINTS,
  type Layout,
} from '../common/layouts';
import { isIdentifier, named, rejoined, rolesIn, wordsFor } from '../common/names';
import { cellsAt, kindAt, valuesAt, wkbProblem, type Head } from '../tables/table';

interface Column {
  at: number;
  name: string;
  values: Value[];
}

const MOST_LISTED = 12;

export function refuseMissing(head: Head, { columns, structure }: Flags): never {
  const { header } = head;
  const numeric = numericColumns(head);
  const unknown = rejoined(header, columns ?? []).find((word) => !named(header, word).length);
  if (columns && unknown === undefined) refusePairs(head, named(header, columns[0])[0], numeric);
  const usual = layoutsFor(structure)
    .flatMap((layout) => layout.columnSets.filter((set) => !set.isLastResort))
    .map(({ names }) => names.map((spellings) => spellings.split(' ')[0]).join('/'));
  const missing = columns
    ? `it has no column ${describeValue(unknown)}`
    : `no columns are named ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(usual)}`;
  const wkb = wkbProblem(head, [...header.keys()]);
  const problem = wkb ? `${wkb}. Besides, ${missing}` : missing;
  if (numeric.length === 0) refuse(`${problem}, and none holds numbers`);

  const names = numeric.slice(0, MOST_LISTED).map(({ name }) => describeValue(name));
  const listed = `${problem}. The numeric columns are ${names.join(', ')}${numeric.length > MOST_LISTED ? ', …' : ''}`;
  const widths = structure?.widths ?? [2, 1];
  const width = widths.find((width) => width <= numeric.length);
  if (!width) refuse(`${listed}, and the structure needs ${widths.at(-1)}`);
  const likely = likeliest(numeric, width);
  const pairs = header.findIndex(
    (name, at) =>
      likely.some((half) => half.name === `${name}.2`) && cellsAt(head, at).some(isPair),
  );
  if (width === 2 && pairs >= 0) refusePairs(head, pairs, numeric, `${problem}. Column`);
  const hints = guess(head, likely, width, !structure);
  refuse(listed, [...boxHints(head, likely, structure), ...hints], 'Choose with, for example,');
}

function refusePairs(head: Head, at: number, numeric: Column[], subject = 'column'): never {
  const name = head.header[at];
  const halves = numeric.filter((half) => [`${name}.1`, `${name}.2`].includes(half.name));
  const cell = describeValue(cellsAt(head, at).find(isPair));
  const problem = `${subject} ${describeValue(name)} has two numbers in a cell, as in ${cell}`;
  refuse(problem, halves.length === 2 ? eitherOrder(head, halves) : []);
}

function numericColumns(head: Head): Column[] {
  return head.header
    .map((name, at) => ({ at, name, values: valuesAt(head, at) }))
    .filter(({ at, values }) => values.length >= Math.max(1, cellsAt(head, at).length / 2));
}

/** The first two columns of dates or of times, with the earlier one first. */
export function timeColumns(head: Head): number[] | undefined {
  const columns = numericColumns(head);
  for (const kind of ['date', 'time']) {
    const [a, b] = columns.filter(({ at }) => kindAt(head, at) === kind);
    if (b) return a.values[0].value > b.values[0].value ? [b.at, a.at] : [a.at, b.at];
  }
  return undefined;
}

const hasFractions = ({ values }: Column) => values.some(({ value }) => value % 1 !== 0);

const hasTimes = ({ values }: Column) => values[0].kind !== undefined;

const isWithin = ({ values }: Column, most: number) =>
  values.every(({ value }) => Math.abs(value) <= most);

const isCounter = ({ name, values }: Column) =>
  isIdentifier(name) || (values.length > 1 && values.every(({ value }, i) => value === i + 1));

/** Narrows the columns by one sign after another, as long as enough of them are left. */
function likeliest(numeric: Column[], width: number): Column[] {
  const signs = [(column: Column) => !isCounter(column), hasFractions, hasTimes];
  return signs.reduce((columns, sign) => {
    const left = columns.filter(sign);
    return left.length >= width ? left : columns;
  }, numeric);
}

function hintFor({ header }: Head, columns: Column[], structure?: Layout): Hint {
  const positions = columns.map(({ at }) => at);
  return { flags: { columns: wordsFor(header, positions), ...(structure && { structure }) } };
}

/** A list of four numbers, such as bbox, has a box's sides, or else a point and a size. */
function boxHints(head: Head, columns: Column[], structure?: Layout): Hint[] {
  const four = columns.filter(({ name }) => /(box|bounds|rect|extent)\w*\.\d+$/i.test(name));
  if (four.length !== 4 || !boxLayoutFor(structure)) return [];
  const { flags } = hintFor(head, four, structure ? undefined : LAYOUTS.boxes);
  return [{ flags }, ...SIZE_HINTS.map((size) => ({ flags: { ...flags, ...size.flags } }))];
}

function guess(head: Head, columns: Column[], width: number, isAnyLayout: boolean): Hint[] {
  const two = columns.slice(0, 2);
  if (width === 1 && isIdentifier(columns[0].name)) return [];
  if (width !== 2) return [hintFor(head, columns.slice(0, width))];
  const names = columns.map(({ name }) => name);
  const roles = rolesIn(names, LON_LAT)?.map((i) => columns[i]);
  if (roles) return [hintFor(head, roles)];

  const [firstRow] = head.samples;
  const isSpan = two.every(hasTimes) || /^chr\w+$/.test(String(firstRow[0]));
  const rising = two.toSorted((a, b) => a.values[0].value - b.values[0].value);
  if (isSpan) return [hintFor(head, rising, isAnyLayout ? LAYOUTS.intervals : undefined)];
  if (names[0] !== String(two[0].at + 1)) return [hintFor(head, two)];
  // With no header, numbers alone are likely x, y and z, and numbers beside text a list of places.
  if (firstRow.every(isNumeric)) {
    return [hintFor(head, isAnyLayout && columns.length === 3 ? columns : two)];
  }
  return hasFractions(two[0]) ? eitherOrder(head, two) : [hintFor(head, two)];
}

/** Lists of places mostly give the latitude first. */
function eitherOrder(head: Head, [first, second]: Column[]): Hint[] {
  const inOrder = hintFor(head, [first, second]);
  const swapped = { ...hintFor(head, [second, first]), condition: 'if the latitude comes first' };
  const maySwap = isWithin(first, 90) && first.values[0].axis !== 0 && isWithin(second, 360);
  return maySwap ? [swapped, inOrder] : [inOrder];
}

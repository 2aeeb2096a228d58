// What an error offers when the columns are not found. Every flag here can be pasted into a shell.

import { describeValue } from '@dyn/core';
import { refuseFile } from '../../common/errors';
import { listOf } from '../../common/format';
import { LON_LAT } from '../../subjects/layouts';
import { isNumeric, readCell } from '../cells/cell';
import { isPair } from '../cells/compound';
import type { Reading } from '../cells/reading';
import { isIdentifier, named, rejoined, rolesIn, type Wanted } from './names';

/** The names of a table's columns, and its first rows. */
export interface Head {
  header: readonly string[];
  samples: readonly (readonly unknown[])[];
}

interface Column {
  at: number;
  name: string;
  readings: Reading[];
}

const MOST_LISTED = 12;

/** A name that a shell or the list would change, or that is not unique, gives way to its number. */
export function columnsFlag(header: readonly string[], positions: readonly number[]): string {
  const words = positions.map((at) => {
    const name = header[at];
    const isSafe = /^[\p{L}\p{N}_][\p{L}\p{N}_. ()/°-]*$/u.test(name) && name === name.trim();
    return isSafe && named(header, name).length === 1 ? name : String(at + 1);
  });
  const list = words.join(',');
  return `--columns ${/[ ()]/.test(list) ? `"${list}"` : list}`;
}

export function refuseMissing(head: Head, wanted: Wanted): never {
  const { header } = head;
  const usual = wanted.layouts.flatMap((layout) =>
    layout.columnSets.map((set) => set.map((spellings) => spellings.split(' ')[0]).join('/')),
  );
  const unknown = rejoined(header, wanted.names ?? []).find((word) => !named(header, word).length);
  const problem = wanted.names
    ? `it has no column ${describeValue(unknown)}`
    : `no columns are named ${listOf(usual, 'or')}`;

  const numeric = numericColumns(head);
  const widths = wanted.layouts[0].widths;
  if (numeric.length === 0) {
    refuseFile(`${problem}, and no numeric column is there for --columns to choose`);
  }
  const names = numeric.slice(0, MOST_LISTED).map(({ name }) => describeValue(name));
  const listed = `The numeric columns are ${names.join(', ')}${numeric.length > MOST_LISTED ? ', …' : ''}`;
  const width = widths ? widths.find((width) => width <= numeric.length) : 2;
  if (!width) refuseFile(`${problem}. ${listed}, and the structure needs ${widths!.at(-1)}`);
  refuseFile(`${problem}. ${listed}. ${advice(head, likeliest(numeric, width), width, !widths)}`);
}

function numericColumns({ header, samples }: Head): Column[] {
  return header.flatMap((name, at) => {
    const cells = samples.map((cells) => cells[at]).filter((cell) => (cell ?? '') !== '');
    const readings = cells.filter(isNumeric).map(readCell) as Reading[];
    return readings.length > 0 && readings.length >= cells.length / 2 ? { at, name, readings } : [];
  });
}

const hasFractions = ({ readings }: Column) => readings.some(({ value }) => value % 1 !== 0);

const hasDates = ({ readings }: Column) => readings[0].isDate === true;

const isWithin = ({ readings }: Column, most: number) =>
  readings.every(({ value }) => Math.abs(value) <= most);

const isCounter = ({ name, readings }: Column) =>
  isIdentifier(name) || (readings.length > 1 && readings.every(({ value }, i) => value === i + 1));

/** Narrows the columns by one sign after another, as long as enough of them are left. */
function likeliest(numeric: Column[], width: number): Column[] {
  const signs = [(column: Column) => !isCounter(column), hasFractions, hasDates];
  return signs.reduce((columns, sign) => {
    const left = columns.filter(sign);
    return left.length >= width ? left : columns;
  }, numeric);
}

function advice(head: Head, columns: Column[], width: number, isAnyLayout: boolean): string {
  const { header, samples } = head;
  const example = (chosen: Column[]) =>
    `Choose with, for example, ${columnsFlag(header, chosen.map(placeOf))}`;
  if (width !== 2 || columns.length < 2) return example(columns.slice(0, width));

  const names = columns.map(({ name }) => name);
  const roles = rolesIn(names, LON_LAT);
  if (roles) return example(roles.map((i) => columns[i]));
  const pairs = header.findIndex((name, at) => names.includes(`${name}.2`) && holdsPairs(head, at));
  if (pairs >= 0) return pairAdvice(head, pairs);

  const [first, second] = columns;
  const isSpan = (hasDates(first) && hasDates(second)) || /^chr\w+$/.test(String(samples[0][0]));
  if (isSpan && isAnyLayout) return `${example([first, second])} --structure segment-tree`;
  if (first.name !== String(first.at + 1)) return example([first, second]);
  // With no header, numbers alone are likely x, y and z, and numbers beside text a list of places.
  if (samples[0].every(isNumeric)) {
    return example(isAnyLayout && columns.length === 3 ? columns : [first, second]);
  }
  return hasFractions(first) ? eitherOrder(header, first, second) : example([first, second]);
}

const placeOf = ({ at }: Column) => at;

/** Lists of places mostly give the latitude first. */
function eitherOrder(header: readonly string[], first: Column, second: Column): string {
  const inOrder = columnsFlag(header, [first.at, second.at]);
  const mayBeLatitude = isWithin(first, 90) && first.readings[0].axis !== 0;
  if (!mayBeLatitude || !isWithin(second, 360)) return `Choose with ${inOrder}`;
  const swapped = columnsFlag(header, [second.at, first.at]);
  return `Choose with ${swapped} if the latitude comes first, or else with ${inOrder}`;
}

export const holdsPairs = ({ header, samples }: Head, at: number): boolean =>
  header.includes(`${header[at]}.2`) && samples.some((cells) => isPair(cells[at]));

export function pairAdvice(head: Head, at: number): string {
  const name = head.header[at];
  const cell = head.samples.map((cells) => cells[at]).find(isPair);
  const [first, second] = numericColumns(head).filter((half) =>
    [`${name}.1`, `${name}.2`].includes(half.name),
  );
  const choice = second ? `. ${eitherOrder(head.header, first, second)}` : '';
  return `Column ${describeValue(name)} has two numbers in a cell, as in ${describeValue(cell)}${choice}`;
}

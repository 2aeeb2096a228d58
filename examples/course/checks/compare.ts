// What the checks of the exercises share.
import { inspect } from 'node:util';
import { dynamize, type DeletionName, type StaticStructure } from '@dyn/core';
import { AS_IN_THE_PAPERS, scoreOf } from '../scores';

/** Its message is written for the student. */
export class WrongAnswer extends Error {}

export const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i + 1);

export const show = (value: unknown): string => inspect(value, { breakLength: Infinity });

function isClose(actual: unknown, expected: number | number[]): boolean {
  if (typeof expected === 'number') {
    return typeof actual === 'number' && Math.abs(actual - expected) < 1e-9;
  }
  const hasLength = Array.isArray(actual) && actual.length === expected.length;
  return hasLength && expected.every((value, i) => isClose(actual[i], value));
}

export function expectAnswer(what: string, actual: unknown, expected: number | number[]): void {
  if (isClose(actual, expected)) return;
  throw new WrongAnswer(`${what} is ${show(actual)}, and should be ${show(expected)}.`);
}

interface Question {
  readonly what: string;
  readonly deletion: DeletionName;
  /** The name of the query, and its arguments. */
  readonly query: readonly [name: string, ...args: unknown[]];
  /** Turns the query's answer into the number that `scan` gives. */
  read?(answer: never): unknown;
  scan(scores: number[]): number;
}

/** From 0 to 100, with ties. */
export const SCORES = upTo(150).map(scoreOf);

/** Inserts the scores, and deletes all but the worst, best first. Asks after each update. */
export function expectToFollow(
  structure: StaticStructure,
  question: Question,
  scores = SCORES,
): void {
  const { what, deletion, query, read = (answer) => answer, scan } = question;
  const [name, ...args] = query;
  const index = dynamize(structure, { ...AS_IN_THE_PAPERS, deletion });
  const ask = (index.query as Record<string, (...args: unknown[]) => never>)[name];
  if (!ask) {
    const need = deletion === 'ghost' ? ', with subtract' : '';
    throw new WrongAnswer(`The structure must have a query named ${name}${need}.`);
  }
  const check = (update: string) =>
    expectAnswer(
      `After ${update}, with ${index.size} scores, ${what}`,
      read(ask(...args)),
      scan([...index.values()] as number[]),
    );
  for (const [student, score] of scores.entries()) {
    index.set(student, score);
    check(`inserting ${score}`);
  }
  for (const [student, score] of [...scores.entries()].sort((a, b) => b[1] - a[1]).slice(0, -1)) {
    index.delete(student);
    check(`deleting ${score}`);
  }
}

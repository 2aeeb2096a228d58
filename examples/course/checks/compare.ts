// What the checks of the exercises share.
import { inspect } from 'node:util';
import { dynamize, type DeletionName, type StaticStructure } from '@dyn/core';
import { AS_IN_THE_PAPERS, scoreOf } from '../scores';

/** Its message is written for the student. */
export class WrongAnswer extends Error {}

export const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i + 1);

export const show = (value: unknown): string => inspect(value, { breakLength: Infinity });

function isClose(actual: unknown, expected: unknown): boolean {
  if (typeof actual !== 'number' || typeof expected !== 'number') {
    return show(actual) === show(expected);
  }
  return Math.abs(actual - expected) < 1e-9;
}

export function expectAnswer(what: string, actual: unknown, expected: unknown): void {
  if (isClose(actual, expected)) return;
  throw new WrongAnswer(`${what} is ${show(actual)}, and should be ${show(expected)}.`);
}

interface Question {
  readonly what: string;
  readonly deletion: DeletionName;
  ask(query: Record<string, (...args: unknown[]) => never>): unknown;
  scan(scores: number[]): number;
}

/** Inserts 150 scores and deletes all but one, best first. Asks after each update. */
export function expectToFollow(structure: StaticStructure, question: Question): void {
  const { what, deletion, ask, scan } = question;
  const index = dynamize(structure, { ...AS_IN_THE_PAPERS, deletion });
  const check = (update: string) =>
    expectAnswer(
      `After ${update}, with ${index.size} scores, ${what}`,
      ask(index.query as Parameters<typeof ask>[0]),
      scan([...index.values()] as number[]),
    );
  for (const student of upTo(150)) {
    index.set(student, scoreOf(student));
    check(`inserting ${scoreOf(student)}`);
  }
  for (const student of upTo(149).sort((a, b) => scoreOf(b) - scoreOf(a))) {
    index.delete(student);
    check(`deleting ${scoreOf(student)}`);
  }
}

/** How many properties `action` reads from `block`, and from the objects within it. */
export function readsOf(block: unknown, action: (block: unknown) => void): number {
  let reads = 0;
  const originals = new WeakMap<object, object>();
  function watched(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const proxy = new Proxy(value, {
      get(target, name) {
        reads++;
        const member = Reflect.get(target, name);
        // Only an array's methods work through a proxy.
        const needsTarget = typeof member === 'function' && !Array.isArray(target);
        return needsTarget ? member.bind(target) : watched(member);
      },
      set: (target, name, member) => Reflect.set(target, name, originals.get(member) ?? member),
    });
    originals.set(proxy, value);
    return proxy;
  }
  action(watched(block));
  return reads;
}

// What `tolerate: 'more'` and `tolerate: 'less'` accept of an approximate structure.

import { describeValue } from '@dyn/core';
import { Misuse } from './fault';
import type { Question } from './options';
import { isList, isSublist, kindOf, sameValue } from './same-answer';

export function isTolerated(answer: unknown, exact: unknown, question: Question): boolean {
  const { tolerate } = question.check;
  if (typeof tolerate === 'function') return tolerate(answer, exact, ...question.args);
  const [more, less] = tolerate === 'more' ? [answer, exact] : [exact, answer];
  if (isCollection(exact)) {
    return isCollection(answer) && isSublist(Array.from(less as []), Array.from(more as []));
  }
  if (['boolean', 'number', 'bigint'].includes(typeof exact)) {
    const isAbove = (more as number) > (less as number);
    return typeof answer === typeof exact && (isAbove || sameValue(answer, exact));
  }
  throw new Misuse(
    `checkStructure's queries.${question.name}: tolerate: '${tolerate}' compares booleans, ` +
      `numbers, lists and sets, not ${describeValue(exact)}. Give tolerate a function.`,
  );
}

const isCollection = (value: unknown): boolean => isList(value) || kindOf(value) === 'Set';

// What must agree for a distance between two indexes' items to mean anything.

import { describeValue } from '@dyn/core';
import { normOf, type DistanceMetric } from '@dyn/geometry/internal';

interface Flat {
  readonly kind: 'flat';
  readonly dimensions: number;
  readonly metric: DistanceMetric | undefined;
}

export type Space = Flat | { readonly kind: 'curved' | 'named'; readonly name: string };

function isSameMetric(a: DistanceMetric | undefined, b: DistanceMetric | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  const [normA, normB] = [normOf(a), normOf(b)];
  if (normA && normB) {
    return normA.kind === normB.kind && String(normA.periods) === String(normB.periods);
  }
  return a.toBox === b.toBox && isBare(a) && isBare(b);
}

/** Whether a metric is a literal `{ toBox }`, and so has no state of its own. */
const isBare = (metric: object): boolean =>
  String(Object.keys(metric)) === 'toBox' && metric.constructor?.name === 'Object';

function nameOf(space: Space): string {
  if (space.kind === 'flat') return `in ${space.dimensions}-D space`;
  if (space.kind === 'curved') return `on ${space.name}`;
  return `in the space ${describeValue(space.name)}`;
}

/** Why two spaces are not one, or `undefined` if they are. */
export function differenceOf(a: Space, b: Space): string | undefined {
  const isSameName = a.kind !== 'named' || b.kind !== 'named' || a.name === b.name;
  if (nameOf(a) !== nameOf(b) || !isSameName) {
    return `The first index is ${nameOf(a)} and the second ${nameOf(b)}, so their items have no distance`;
  }
  if (a.kind !== 'flat' || b.kind !== 'flat' || isSameMetric(a.metric, b.metric)) return undefined;
  return 'The two indexes have different metrics. Give both structures the same one';
}

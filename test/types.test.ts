import { typeErrors } from './support';

const preamble = `
import { asList, asMax, asNearest, asSum, asTop, defineStructure, dynamize, loadAsync, subscribe, viewOf } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };
interface Vehicle { id: string; x: number; y: number }
`;

const cases = {
  'a bundled structure': `
    const structure = kdTree({ dimensions: 2, point: (v: Vehicle) => [v.x, v.y] });
    const fleet = dynamize(structure);
    typeOf(fleet.get('van-7')).is<Vehicle | undefined>();
    typeOf(fleet.query.nearest([3, 4], { k: 5, filter: (v) => v.x > 0 })[0].item).is<Vehicle>();
    typeOf(fleet.query.range([0, 0], Float64Array.of(1, 1))).is<Vehicle[]>();
    // @ts-expect-error not a Vehicle
    fleet.set('a', { x: 1 });
    const counter = dynamize(structure, { deletion: 'ghost' });
    typeOf(counter.query.count([0, 0], [1, 1])).is<number>();
    // @ts-expect-error range has no subtract
    counter.query.range([0, 0], [1, 1]);`,

  'a structure of the user': `
    declare function lowerBound(sorted: Float64Array, limit: number): number;
    const sortedScores = defineStructure({
      build: (scores: readonly number[]) => Float64Array.from(scores).sort(),
      queries: {
        countBelow: {
          query: (sorted, limit: number) => lowerBound(sorted, limit),
          empty: () => 0,
          combine: (a, b) => (typeOf(a).is<number>(), a + b),
          subtract: (a, b) => a - b,
        },
      },
    });
    typeOf(dynamize(sortedScores).set('first', 91).query.countBelow(95)).is<number>();
    typeOf(dynamize(sortedScores, { deletion: 'ghost' }).query.countBelow).is<(limit: number) => number>();
    // @ts-expect-error not a number
    dynamize(sortedScores).set('first', '91');`,

  'answers that do not fit their operators': `
    const build = (scores: readonly number[]) => [...scores];
    // @ts-expect-error a list cannot be summed
    defineStructure({ build, queries: { all: { query: (block) => block, ...asSum } } });
    // @ts-expect-error nor has it a maximum
    defineStructure({ build, queries: { all: { ...asMax, query: (block) => block.join() } } });
    const index = dynamize(defineStructure({ build, queries: {
      all: { query: (block) => block, ...asList },
      size: { query: (block) => block.length, ...asSum },
      most: { query: (block) => block[0], ...asSum, combine: (a, b) => (typeOf(a).is<number>(), b) },
      first: { query: (block) => block.slice(0, 1), empty: () => -1, combine: (a: number[] | number) => a },
    } }));
    typeOf(index.query.size()).is<number>();
    let total = asSum.empty();
    total = total + 1;`,

  'misspelt fields': `
    const build = (scores: readonly number[]) => [...scores];
    const k = (k: number) => k;
    // @ts-expect-error it has no distance
    defineStructure({ build, queries: { near: { query: (block, k: number) => block.map((dist) => ({ dist })), ...asNearest(k) } } });
    // @ts-expect-error it has no score
    defineStructure({ build, queries: { top: { query: (block, k: number) => block.map((distance) => ({ distance })), ...asTop(k) } } });
    const empty = () => ({ sum: 0, count: 0 });
    const query = (block: number[]) => ({ sum: 0, count: block.length });
    // @ts-expect-error it loses count
    defineStructure({ build, queries: { mean: { query, empty, combine: (a, b) => ({ sum: a.sum + b.sum, cuont: a.count + b.count }) } } });
    type Span = { none: true } | { low: number };
    const generic = <T>(zero: T, add: (a: unknown, b: unknown) => T) =>
      defineStructure({ build, queries: { all: { query: () => zero, empty: () => zero, combine: add } } });
    defineStructure({ build, queries: {
      mean: { query, empty, combine: (a, b) => ({ sum: a.sum + b.sum, count: a.count + b.count }) },
      near: { query: (block, k: number) => block.map((distance) => ({ distance })), ...asNearest(k) },
      own: { query: (block) => block.map((dist) => ({ dist })), ...asTop(k), combine: (a, b) => a.concat(b) },
      span: { query: (block): Span => ({ low: block[0] }), empty: () => ({ none: true as const }), combine: (a: Span, b: Span) => b },
      best: { query: (block) => ({ at: block[0] }), empty: () => ({ at: null }), combine: (a, b) => ({ at: a.at ?? b.at ?? 0 }) },
      bins: { query: (_, n: number) => new Int32Array(n), empty: (n) => new Int32Array(n), combine: (a) => a },
    } });`,

  views: `
    const fleet = dynamize(kdTree({ dimensions: 2, point: (v: Vehicle) => [v.x, v.y] }));
    const view = viewOf(fleet);
    const map: ReadonlyMap<string | number, Vehicle> = view;
    typeOf(view.query.range([0, 0], [1, 1])).is<Vehicle[]>();
    typeOf(fleet.batch(() => view.get('a'))).is<Vehicle | undefined>();
    subscribe(fleet, (change) => change.type === 'delete' && typeOf(change.previous).is<Vehicle>());
    // @ts-expect-error it cannot be updated
    view.delete('a');`,

  loadAsync: `
    const fleet = dynamize(kdTree({ dimensions: 2, point: (v: Vehicle) => [v.x, v.y] }));
    declare const vans: AsyncIterable<Vehicle>;
    typeOf(loadAsync(fleet, vans, { keyOf: (van) => van.id })).is<Promise<typeof fleet>>();
    loadAsync(fleet, new Map<string, Vehicle>(), { signal: AbortSignal.abort() });
    loadAsync(fleet, [['a', { id: 'a', x: 1, y: 2 }]]);
    // @ts-expect-error items need keyOf
    loadAsync(fleet, vans);
    // @ts-expect-error not a Vehicle
    loadAsync(fleet, [5], { keyOf: String });`,

  'prepare, steps, and answers that empty says little about': `
    const index = dynamize(defineStructure({
      prepare: (v: Vehicle) => ({ x: v.x, v }),
      *buildSteps(records) {
        yield records.length;
        return { list: [...records] };
      },
      buildCost: (n) => n,
      deleteAsDummy: (block, position) => void (block.list[position].x = NaN),
      queries: {
        leftOf: {
          query: (block, x: number) => block.list.filter((r) => r.x < x).map((r) => r.v),
          empty: () => [],
          combine: (a, b) => a.concat(b),
        },
        any: { query: (block) => block.list.at(0)?.v ?? null, empty: () => null, combine: (a, b) => a ?? b },
        first: {
          query: (block, k: number) => block.list.slice(0, k).map((r) => r.x),
          empty: (): number[] => [],
          combine: (a, b, k) => [...a, ...b].sort((p, q) => p - q).slice(0, k),
        },
      },
    }));
    typeOf(index.get(1)).is<Vehicle | undefined>();
    typeOf(index.query.leftOf(1)).is<Vehicle[]>();
    typeOf(index.query.any()).is<Vehicle | null>();
    typeOf(index.query.first).is<(k: number) => number[]>();`,
};

test('types are inferred with no generic argument and no cast', () => {
  const files = Object.entries(cases).map(([name, code]) => [`${name}.ts`, preamble + code]);
  expect(typeErrors(Object.fromEntries(files))).toEqual([]);
});

test('the check notices a wrong type', () => {
  expect(typeErrors({ 'wrong.ts': `${preamble} typeOf(1 as number).is<string>();` })).toHaveLength(
    1,
  );
});

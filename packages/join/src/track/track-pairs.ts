import { DynError } from '@dyn/core';
import { blocksOf, describeNonIndex } from '@dyn/core/internal';
import { checkQueryOptions, refuseQuery } from '@dyn/geometry';
import { joinOf, type IndexWith, type PairOptions } from '../for-each-pair';
import type { Visitor } from '../found';
import { refuse } from '../refuse';
import { sideOf, type Side } from '../side';
import { differenceOf } from '../spaces';
import { Graph } from './graph';
import { Members, type Tracked } from './members';
import { Round, type Tracking } from './round';

export interface TrackOptions<First, Second = First> extends PairOptions {
  /**
   * A pair counts only while this holds. It is asked again when either key is set, and after a
   * reset, so it should depend on the two items alone. It may query the indexes, and not update them.
   */
  test?: (a: First, b: Second) => boolean;
  /** Gets each new pair. It may update the indexes, which the next `update` sees. */
  begin?: (a: First, b: Second) => void;
  /** The same for each pair that has ceased. It gets a deleted item as it last was. */
  end?: (a: First, b: Second) => void;
}

export interface PairTracker {
  /** How many pairs the last `update` left. */
  readonly size: number;
  /**
   * Calls `end` for each pair that has ceased since the last call, and then `begin` for each new one.
   * If a callback throws, the other events are still reported, and then the first error is thrown.
   * A pair whose `test` threw stays as it was, and is tested again by the next call.
   */
  update(): void;
  /** Lets go of the indexes and the pairs. No event follows, and `update` then does nothing. */
  stop(): void;
}

/**
 * Follows the pairs that `forEachPair` would visit. A pair is known by its two keys, and keeps its
 * order while it lasts. Those that exist already begin in the first `update`.
 */
export function trackPairs<Item>(
  index: IndexWith<Item>,
  options?: TrackOptions<Item>,
): PairTracker {
  const side = trackable('The index', index);
  const checked = checkOptions(side, side, options);
  const members = new Members(index as Tracked);
  return trackerOf(members, members, checked);
}

/** The same for the pairs that `forEachPairBetween` would visit. */
export function trackPairsBetween<First, Second>(
  first: IndexWith<First>,
  second: IndexWith<Second>,
  options?: TrackOptions<First, Second>,
): PairTracker {
  const a = trackable('The first index', first);
  const b = trackable('The second index', second);
  const difference = differenceOf(a.space, b.space);
  if (difference) refuse(difference);
  const checked = checkOptions(a, b, options);
  return trackerOf(new Members(first as Tracked), new Members(second as Tracked), checked);
}

function trackable(name: string, index: unknown): Side {
  const blocks = blocksOf(index);
  if (blocks?.readOnly) return sideOf(name, index);
  const found = blocks ? 'a view, which never changes' : describeNonIndex(index);
  return refuse(`${name} must be an index from dynamize, not ${found}`);
}

function checkOptions(a: Side, b: Side, options: unknown): TrackOptions<unknown> {
  const known = ['distance', 'test', 'begin', 'end'] as const;
  const { distance, test, begin, end } =
    checkQueryOptions(options as TrackOptions<unknown> | undefined, known) ?? {};
  for (const [name, callback] of Object.entries({ test, begin, end })) {
    if (callback !== undefined && typeof callback !== 'function') {
      refuseQuery(name, 'a function', callback);
    }
  }
  // Whatever a join would refuse is refused now.
  joinOf(a, b, () => {}, { distance });
  return { distance, test, begin, end };
}

function trackerOf(first: Members, second: Members, options: TrackOptions<unknown>): PairTracker {
  const { distance, test } = options;
  return new Tracker({ first, second, graph: new Graph(), distance, test }, options);
}

class Tracker implements PairTracker {
  private rounds = 0;
  private isUpdating = false;

  constructor(
    private tracking: Tracking | undefined,
    private readonly options: TrackOptions<unknown>,
  ) {}

  get size(): number {
    return this.tracking?.graph.size ?? 0;
  }

  readonly update = (): void => {
    if (this.isUpdating) {
      throw new DynError(
        'REENTRANT_UPDATE',
        "A tracker's update was called from its own test, begin or end. Call it again afterwards.",
      );
    }
    if (!this.tracking) return;
    const round = new Round(this.tracking, (this.rounds = (this.rounds + 1) | 0));
    this.isUpdating = true;
    try {
      round.run();
      this.report(round.ended, this.options.end, round.errors);
      this.report(round.begun, this.options.begin, round.errors);
    } finally {
      this.isUpdating = false;
    }
    if (round.errors.length > 0) throw round.errors[0];
  };

  readonly stop = (): void => {
    this.tracking?.first.unsubscribe();
    this.tracking?.second.unsubscribe();
    this.tracking = undefined;
  };

  private report(items: unknown[], callback: Visitor | undefined, errors: unknown[]): void {
    for (let at = 0; callback && this.tracking && at < items.length; at += 2) {
      try {
        callback(items[at], items[at + 1]);
      } catch (error) {
        if (errors.length === 0) errors.push(error);
      }
    }
  }
}

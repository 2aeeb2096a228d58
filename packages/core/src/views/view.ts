import { checkKey, type Key } from '../contract/keys';
import { refuseOptions } from '../contract/option-rules';
import type { Query } from '../contract/query';
import { DynError } from '../errors';
import type { DynamicIndex } from '../public/dynamic-index';
import { MapLike, type IteratorOver } from '../public/map-like';
import { answerOf, offerQueries } from '../store/answer';
import { keepsDeleted, type IndexBlocks } from '../store/blocks';
import { describeNonIndex, DOOR, doorOf, type Door } from '../store/door';
import { ownerOf, type StoreDoor } from '../store/store';
import { ViewAnswers } from './answers';
import { keepArgument, lastingAnswer } from './lazy';
import { Moment } from './moment';
import { readMoment } from './read-parts';

/** `Symbol.dispose`, under a compiler's `lib` that has it. */
type Dispose = SymbolConstructor extends { dispose: infer Name extends symbol } ? Name : never;

/** An index as it was at one moment. `viewOf` makes one. */
export type View<Item, Queries, K extends Key = Key> = MapLike<Item, K> &
  Omit<ReadonlyMap<K, Item>, 'forEach'> & { [Name in Dispose]: () => void } & {
    /** The structure's queries, over the items of that moment. */
    readonly query: Queries;
    /**
     * The keys that were set or deleted since, each once. After `refresh` or `clear` that is all of
     * them. Once new keys far outnumber the view's, one that came and went again may be left out.
     */
    changedKeys(): K[];
    /** Lets go of its blocks. Reading it afterwards throws `INVALID_QUERY`. */
    release(): void;
  };

/** A read-only `Map` with `query`, which answers as the index does now, whatever updates follow. */
export function viewOf<Item, Queries, K extends Key>(
  index: DynamicIndex<Item, Queries, K>,
): View<Item, Queries, K> {
  const door = doorOf(index);
  const owner = ownerOf(door);
  if (owner) return owner.query(() => new IndexView(owner)) as unknown as View<Item, Queries, K>;
  return refuseOptions(
    'viewOf',
    door?.feed
      ? 'a self-balancing tree changes its nodes in place, so it has no blocks to share. Use dynamize, or copy it'
      : `it takes an index from dynamize, not ${door ? 'a view' : describeNonIndex(index)}`,
  );
}

/** Ends the views that were dropped without a `release`. */
const dropped = /* @__PURE__ */ new FinalizationRegistry<() => void>((end) => end());

/** It must not lead to the view, which would then never be collected. */
function endOf({ store, query }: StoreDoor, moment: Moment, answers: ViewAnswers): () => void {
  const end = () => {
    moment.release();
    answers.release();
  };
  return () => (store.isReplacing ? end() : query(end));
}

class IndexView extends MapLike<unknown> {
  readonly query: unknown;
  private open: { moment: Moment; answers: ViewAnswers; end(): void } | undefined;
  /** What `release` leaves for the end of the view's outermost query. */
  private ending: (() => void) | undefined = undefined;

  constructor(private readonly owner: StoreDoor) {
    super();
    const { store } = owner;
    const { form, settings } = store;
    const moment = new Moment(store);
    const answers = new ViewAnswers(moment);
    this.open = { moment, answers, end: endOf(owner, moment, answers) };
    dropped.register(this, this.open.end, this);
    this.query = offerQueries(form.structure, settings, (query) => this.offer(query));
    Object.defineProperty(this, DOOR, { value: this.door() });
    if (Symbol.dispose) Object.defineProperty(this, Symbol.dispose, { value: this.release });
  }

  get size(): number {
    return this.state.moment.size;
  }

  get(key: Key): unknown {
    return this.state.moment.lookUp(checkKey(key))?.item;
  }

  has(key: Key): boolean {
    return this.state.moment.lookUp(checkKey(key)) !== undefined;
  }

  keys(): IteratorOver<Key> {
    return this.walk(this.state.moment, (key) => key);
  }

  override values(): IteratorOver<unknown> {
    return this.walk(this.state.moment, (_, item) => item);
  }

  override entries(): IteratorOver<[Key, unknown]> {
    return this.walk(this.state.moment, (key, item) => [key, item]);
  }

  changedKeys(): Key[] {
    return this.state.moment.changedKeys();
  }

  release(): void {
    this.ending ??= this.open?.end;
    this.open = undefined;
    dropped.unregister(this);
    if (this.busy > 0) return;
    const { ending } = this;
    this.ending = undefined;
    ending?.();
  }

  private get state(): NonNullable<IndexView['open']> {
    if (this.open) return this.open;
    throw new DynError(
      'INVALID_QUERY',
      'This view was released, and can no longer be read. Take a new one.',
    );
  }

  private *walk<T>(moment: Moment, pick: (key: Key, item: unknown) => T): IteratorOver<T> {
    const rows = moment.rows();
    for (;;) {
      const { done, value } = this.state && rows.next();
      if (done) return;
      yield pick(value[0], value[1].itemAt(value[2]));
    }
  }

  /** The index refuses updates meanwhile, since they would change the blocks under the search. */
  private read<Result>(work: () => Result, isolates?: boolean): Result {
    const { answers } = this.state;
    this.busy++;
    try {
      return this.owner.query(() => answers.read(work, isolates));
    } finally {
      if (--this.busy === 0 && this.ending) this.release();
    }
  }

  private offer(query: Query): (...args: unknown[]) => unknown {
    const answerTo = answerOf(query, {
      hasGhosts: this.state.answers.hasGhosts,
      visitAll: (search, state, side) => this.state.answers.visitAll(search, state, side),
    });
    const { width, hasRecords } = this.owner.store.form;
    return (...args) => {
      const { answers } = this.state;
      if (!query.lazy || answers.hasGhosts) return this.read(() => answerTo(...args));
      const kept = args.map(keepArgument);
      const reading = { answers, givesItems: width > 0 && !hasRecords, read: this.read.bind(this) };
      return lastingAnswer(
        reading,
        () => answerTo(...kept.map((arg) => arg())) as Iterator<unknown>,
      );
    };
  }

  private door(): Door & { asBlocks: IndexBlocks } {
    const { store, query } = this.owner;
    return {
      form: store.form,
      query,
      read: (visit) => readMoment(() => this.state.moment.hold(), visit),
      fill: (_, { caller }) =>
        refuseOptions(caller, 'a view cannot be filled. Give it an empty index'),
      asBlocks: {
        structure: store.form.structure,
        keepsDeleted: keepsDeleted(store),
        read: (use) => this.read(() => use(this.state.answers.blocksToRead())),
      },
    };
  }
}

// Every operation, in random order and under random options, against a Map and a linear scan.
// A run follows from its seed alone: no timer fires until it ends.

import { seededRandom, times } from '@dyn/conformance';
import { dynamize, loadAsync, runSteps } from '@dyn/core';
import { doorOf, readSteps } from '@dyn/core/internal';
import { restore, snapshot } from '@dyn/snapshot';
import assert from 'node:assert/strict';
import { drawOptions } from './options';
import { idsAmong, SUBJECTS } from './subjects';
import { Followers } from './followers';
import { INJECTED, Watcher } from './watched';

/** How often each operation comes, beside 100 sets and deletions. */
const WEIGHTS = { ask: 10, load: 2, idle: 4, arrive: 8, readLazily: 6, stepCapture: 6, fail: 2 };
const WATCHING = { batch: 1.5, takeView: 1, readView: 8, releaseView: 0.5, track: 2 };
const RARE = { compact: 0.3, refresh: 0.8, refuse: 0.3, saveAndRestore: 0.15, clear: 0.05 };

class Run {
  /** For each key, the item that the index holds, and a copy of it as it was when last read. */
  model = new Map();
  lazy;
  capture;
  nextId = 0;

  constructor(subject, random) {
    this.subject = subject;
    this.random = random;
    this.keyCount = this.pick(30, 200, 200, 700);
    this.open();
  }

  below = (limit) => Math.floor(limit * this.random());
  pick = (...choices) => choices[this.below(choices.length)];
  coordinate = () => this.below(1601) / 10 - 80;

  open() {
    const { structure, make } = this.subject;
    this.inUse = new Set();
    this.index = structure ? this.dynamize(structure) : make();
    this.followers = new Followers(this);
  }

  dynamize(structure) {
    const { options, isAsync } = drawOptions(structure, this.pick);
    const { inUse } = this;
    const watcher = (this.watcher = new Watcher(structure, isAsync));
    const onEvent = ({ type, block }) => {
      if (type === 'block-in-use') inUse.add(block.id);
      if (type === 'block-retired' && !inUse.delete(block.id)) watcher.faults.push('retired twice');
    };
    this.options = options;
    return dynamize(watcher.structure, { ...options, onEvent });
  }

  /** Only an injected failure may come out of a call, and the call takes effect all the same. */
  call(action, mostOnThisThread = Infinity) {
    const { watcher, options } = this;
    const mayRepair = watcher?.callsToFailure < Infinity;
    if (watcher) Object.assign(watcher, { largestBuild: 0, visited: [] });
    try {
      return action();
    } catch (error) {
      if (error.code !== 'BUILD_FAILED' || error.cause !== INJECTED) throw error;
    } finally {
      if (watcher) {
        assert.equal(watcher.faults[0], undefined);
        assert.ok(watcher.largestBuild <= (options.maxBlockSize ?? Infinity), 'over the cap');
        assert.ok(mayRepair || watcher.largestBuild <= mostOnThisThread, 'over asyncAbove');
      }
    }
  }

  /** A call that keeps the promise of `asyncAbove`. */
  update(action) {
    this.call(action, this.options?.asyncAbove);
  }

  anyKey() {
    const number = this.below(this.keyCount);
    return number % 5 === 0 ? `k${number}` : number;
  }

  /** Half of the moves are short enough to stay in place. */
  newEntry(key = this.anyKey()) {
    const near = this.random() < 0.5 && this.model.get(key)?.seen;
    const [x, y] = near ? [near.x, near.y] : [this.coordinate(), this.coordinate()];
    const item = {
      id: this.nextId++,
      key,
      x: Math.min(80, Math.round(10 * x + 1) / 10),
      y,
      w: 1 + this.below(9),
    };
    this.model.set(key, { item, seen: { ...item } });
    this.followers.noteKey(key);
    return [key, item];
  }

  set() {
    const entry = this.newEntry();
    this.update(() => this.index.set(...entry));
  }

  delete() {
    const key = this.random() < 0.5 ? this.anyKey() : (this.model.keys().next().value ?? 0);
    if (this.model.delete(key)) this.followers.noteKey(key);
    this.update(() => this.index.delete(key));
  }

  load() {
    const entries = times(2 ** this.below(7) + this.below(3), () => this.newEntry());
    this.call(() => this.index.load(entries));
  }

  idle() {
    const slack = this.below(3) / 4;
    this.update(() => this.index.idle?.(0, { slack }));
  }

  compact() {
    // A tree that balances itself has no blocks to hold, so there a compaction ends a lazy answer.
    if (!this.watcher) this.lazy = undefined;
    this.call(() => this.index.compact());
  }

  async clear() {
    this.model.clear();
    this.followers.noteAll();
    this.call(() => this.index.clear());
    const { watcher } = this;
    if (watcher) Object.assign(watcher, { callsToFailure: Infinity, answersAtOnce: true });
    const entries = times(this.below(this.keyCount), () => this.newEntry());
    await loadAsync(this.index, entries).catch((error) => assert.equal(error.cause, INJECTED));
    if (watcher) watcher.answersAtOnce = false;
  }

  refresh() {
    for (const entry of this.model.values()) {
      if (this.random() < 0.7) entry.item.x = entry.seen.x = this.coordinate();
    }
    this.followers.noteAll();
    const defer = this.pick(true, false);
    this.call(() => this.index.refresh({ defer }), defer ? this.options?.asyncAbove : undefined);
  }

  batch() {
    const calls = [this.set, this.delete, this.delete, this.delete];
    const others = [this.ask, this.load, this.idle, this.batch, this.takeView, this.readView];
    const rare = [this.refresh, this.compact, this.readLazily, this.stepCapture];
    const any = () =>
      this.pick(...this.pick(calls, calls, calls, calls, others, this.pick(others, rare)));
    this.call(() => this.index.batch(() => times(this.below(8), () => any().call(this))));
  }

  takeView() {
    this.followers.takeView();
  }

  readView() {
    this.followers.readView();
  }

  releaseView() {
    this.followers.releaseView();
  }

  track() {
    this.followers.track();
  }

  /** The items before the bad one have moved, and must not be seen to. */
  refuse() {
    const { index, model } = this;
    if (model.size === 0) return;
    const { version } = index;
    const entries = [...model.values()];
    for (const { item } of entries) item.x = this.coordinate();
    const bad = this.pick(...entries).item;
    Object.defineProperty(bad, 'x', { get: () => assert.fail('unreadable') });
    assert.throws(() => index.refresh(), { code: 'INVALID_ITEM' });
    Object.defineProperty(bad, 'x', { value: 0, writable: true });
    for (const { item, seen } of entries) item.x = seen.x;
    assert.equal(index.version, version);
    this.ask();
  }

  fail() {
    if (this.watcher && this.hasFailures) this.watcher.callsToFailure = this.below(60);
  }

  async arrive() {
    const away = this.watcher?.away ?? [];
    const [end] = away.splice(this.below(away.length), 1);
    await end?.(this.hasFailures && this.random() < 0.1);
  }

  ask() {
    const { subject, index, model } = this;
    const spot = [this.coordinate() + 0.03, this.coordinate() - 0.03];
    const items = Array.from(model.values(), ({ seen }) => seen);
    let answer;
    while (!answer) answer = this.call(() => [subject.ask(index.query, spot)]);
    assert.deepEqual(answer[0], subject.scan(items, spot, index.query));
    assert.equal(index.size, model.size);
  }

  /** A lazy answer lives through every call that changes nothing, and through no other. */
  readLazily() {
    const { index, watcher, lazy } = this;
    if (!lazy) {
      const answer = this.call(() =>
        index.query.nearestFirst?.(...(this.subject.origin ?? [[0, 0]])),
      );
      const expected = Array.from(this.model.values(), ({ seen }) => ({ item: seen }));
      const { version } = index;
      this.lazy = answer && { answer, expected, version, blocks: watcher?.visited ?? [] };
      if (answer) this.pick(this.idle, this.compact, this.ask).call(this);
      if (this.lazy && this.random() < 0.8) this.readLazily();
      return;
    }
    this.lazy = undefined;
    if (lazy.version !== index.version) {
      return assert.throws(() => lazy.answer.next(), { code: 'INDEX_CHANGED' });
    }
    assert.ok(
      lazy.blocks.every((block) => watcher.isReadable(block)),
      'disposed of too early',
    );
    assert.deepEqual(idsAmong([...lazy.answer]), idsAmong(lazy.expected));
  }

  /** Reads the index an entry or a few at a time, as `snapshotAsync` does, while updates go on. */
  stepCapture() {
    if (!this.capture) {
      const found = [];
      const steps = readSteps(doorOf(this.index), function* (part) {
        for (let from = 0; from < part.size; from += 50) {
          yield 1;
          const to = Math.min(from + 50, part.size);
          const { keys, items, numbers } = part.slice(from, to, true);
          assert.ok(!numbers.some(Number.isNaN), 'a dummy was saved');
          keys.forEach((key, i) => found.push([key, items[i]]));
        }
      });
      this.capture = { steps, found, expected: this.entries() };
    }
    const { steps, found, expected } = this.capture;
    if (!steps.next().done) return;
    this.capture = undefined;
    assert.deepEqual([found.length, new Map(found)], [expected.size, expected]);
  }

  /** Goes on with a copy, under other options. */
  async saveAndRestore() {
    const bytes = snapshot(this.index, { items: false });
    await this.close();
    this.open();
    this.fail();
    this.call(() => restore(this.index, bytes, { item: (key) => this.model.get(key).item }));
    this.ask();
  }

  entries() {
    return new Map(Array.from(this.model, ([key, { item }]) => [key, item]));
  }

  /** In the end everything that was made has been given back. */
  async close() {
    const { index, watcher, capture } = this;
    assert.deepEqual(new Map(index), this.entries());
    if (capture) this.pick(runSteps, (steps) => steps.return())(capture.steps);
    this.capture = this.lazy = undefined;
    if (watcher) watcher.callsToFailure = Infinity;
    this.followers.close();
    if (!watcher) return;
    const ids = index.stats().blocks.map(({ id }) => id);
    assert.deepEqual(this.inUse, new Set(ids.filter(Boolean)));
    this.call(() => index.clear());
    for (const end of watcher.away.splice(0)) await end(false);
    assert.deepEqual([watcher.faults, watcher.alive.size, watcher.openGenerators], [[], 0, 0]);
    // In the built package, the store has another name.
    if (index.store) assert.equal(index.store.contents.format.pool.leasedBytes, 0);
  }
}

/** Runs about so many operations on one subject, and throws at the first wrong result. */
export async function runMixed(name, seed, operations) {
  const run = new Run(SUBJECTS[name], seededRandom(seed));
  const weights = Object.entries({ ...WEIGHTS, ...WATCHING, ...RARE });
  try {
    let deletions;
    for (let i = 0; i < operations; i++) {
      // A phase leans toward growing or shrinking, so that runs reach clean-ups and empty indexes.
      if (i % 250 === 0) {
        deletions = run.pick(0, 0.1, 0.4, 0.5, 0.95);
        run.hasFailures = run.pick(false, true);
      }
      let draw = 153 * run.random();
      const [other] = weights.find(([, weight]) => (draw -= weight) < 0) ?? [];
      const waiting = run[other ?? (run.random() < deletions ? 'delete' : 'set')]();
      if (waiting) await waiting;
    }
    run.ask();
    await run.close();
  } catch (error) {
    error.message = `${name}, seed ${seed}, ${JSON.stringify(run.options)}: ${error.message}`;
    throw error;
  }
}

// What follows the index of a run: a subscriber, a tracker of pairs, and views against frozen copies.

import { dynamize, subscribe, viewOf } from '@dyn/core';
import { trackPairs } from '@dyn/join';
import { restore, snapshot } from '@dyn/snapshot';
import assert from 'node:assert/strict';
import { idsAmong } from './subjects';

const MOST_VIEWS = 4;

export class Followers {
  views = [];
  pairs = new Set();

  constructor(run) {
    const { index } = run;
    this.run = run;
    this.mirror = new Map();
    this.stop = subscribe(index, (change) => {
      if (change.type === 'reset') return void (this.mirror = new Map(index));
      assert.equal(change.previous, this.mirror.get(change.key));
      if (change.type === 'set') this.mirror.set(change.key, change.item);
      else assert.ok(this.mirror.delete(change.key));
    });
  }

  noteKey(key) {
    for (const each of this.views) if (!each.areAllChanged) each.changed.add(key);
  }

  noteAll() {
    for (const each of this.views) each.areAllChanged = true;
  }

  takeView() {
    const { index, model, watcher } = this.run;
    if (!watcher) return assert.throws(() => viewOf(index), { code: 'INVALID_OPTIONS' });
    if (this.views.length === MOST_VIEWS) this.releaseView();
    const seen = Array.from(model.values(), (entry) => ({ ...entry.seen }));
    this.views.push({ view: viewOf(index), entries: this.run.entries(), seen, changed: new Set() });
  }

  releaseView() {
    const [taken] = this.views.splice(this.run.below(this.views.length), 1);
    taken?.view.release();
    if (taken) assert.throws(() => taken.view.size, { code: 'INVALID_QUERY' });
  }

  readView() {
    const { pick } = this.run;
    const taken = pick(...this.views);
    const rare = pick(this.compareEntries, this.compareChanges, this.compareChanges, this.save);
    if (taken)
      pick(this.ask, this.ask, this.lookUp, this.readLazily, this.readLazily, rare).call(
        this,
        taken,
      );
  }

  /** An injected failure may come out of a query, and the next one must then be right. */
  retried(action) {
    let result;
    while (!result) result = this.run.call(() => [action()], this.run.options.asyncAbove);
    return result[0];
  }

  ask({ view, seen }) {
    const { subject, coordinate } = this.run;
    const spot = [coordinate() + 0.03, coordinate() - 0.03];
    const answer = this.retried(() => subject.ask(view.query, spot));
    assert.deepEqual(answer, subject.scan(seen, spot, view.query));
  }

  lookUp({ view, entries }) {
    const key = this.run.anyKey();
    assert.equal(view.get(key), entries.get(key));
    assert.equal(view.has(key), entries.has(key));
  }

  compareEntries({ view, entries }) {
    assert.deepEqual(
      [view.size, [...view].length, new Map(view)],
      [entries.size, entries.size, entries],
    );
  }

  compareChanges({ view, entries, changed, areAllChanged }) {
    const keys = view.changedKeys();
    const all = areAllChanged ? [...entries.keys(), ...this.run.model.keys()] : [];
    assert.equal(new Set(keys).size, keys.length);
    if (!areAllChanged) return assert.deepEqual(new Set(keys), changed);
    assert.equal(new Set([...keys, ...all, ...changed]).size, keys.length);
  }

  /** Takes a few values of a lazy answer, which lives through every update. */
  readLazily(taken) {
    const { view, seen } = taken;
    const { subject, below, call } = this.run;
    const lazy = taken.lazy;
    taken.lazy = undefined;
    call.call(this.run, () => {
      const answer = lazy?.answer ?? view.query.nearestFirst?.(...(subject.origin ?? [[0, 0]]));
      const found = lazy?.found ?? [];
      for (let left = below(seen.length / 2 + 2); answer && left > 0; left--) {
        const { done, value } = answer.next();
        if (done)
          return assert.deepEqual(idsAmong(found), idsAmong(seen.map((item) => ({ item }))));
        assert.ok(!(value.distance < found.at(-1)?.distance), 'out of order');
        found.push(value);
      }
      taken.lazy = answer && { answer, found };
    });
  }

  save({ view, entries, seen }) {
    const { subject, watcher } = this.run;
    const { callsToFailure } = watcher;
    watcher.callsToFailure = Infinity;
    // It has the plain form too if the run's structure has, and so takes the saved records.
    const copy = dynamize({ ...watcher.structure, buildAsync: undefined });
    restore(copy, snapshot(view, { items: false }), { item: (key) => entries.get(key) });
    assert.deepEqual(new Map(copy), entries);
    assert.deepEqual(
      subject.ask(copy.query, [0.03, 0.03]),
      subject.scan(seen, [0.03, 0.03], copy.query),
    );
    copy.clear();
    Object.assign(watcher, { callsToFailure, largestBuild: 0 });
  }

  /** The events so far add up to the pairs that trying all of them finds. */
  track() {
    const { subject, index, model, options } = this.run;
    if (!subject.pairs || options.deletion === 'ghost') return;
    const { distance, touch } = subject.pairs;
    const nameOf = (a, b) =>
      [a, b]
        .map(({ key }) => typeof key + key)
        .sort()
        .join();
    const test = (a, b) => (a.w + b.w) % 4 > 0;
    this.tracker ??= trackPairs(index, {
      distance,
      test,
      begin: (a, b) =>
        assert.ok(this.pairs.size < this.pairs.add(nameOf(a, b)).size, 'began twice'),
      end: (a, b) => assert.ok(this.pairs.delete(nameOf(a, b)), 'never began'),
    });
    this.retried(() => this.tracker.update());
    const items = Array.from(model.values(), ({ seen }) => seen);
    const expected = new Set();
    items.forEach((a, i) => {
      for (let j = 0; j < i; j++)
        if (touch(a, items[j]) && test(a, items[j])) expected.add(nameOf(a, items[j]));
    });
    assert.deepEqual([this.pairs, this.tracker.size], [expected, expected.size]);
  }

  close() {
    assert.deepEqual(this.mirror, this.run.entries());
    this.stop();
    this.tracker?.stop();
    for (const { view } of this.views.splice(0)) view.release();
  }
}

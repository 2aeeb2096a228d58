// Wraps a structure so that each of its callbacks can fail, and each of its blocks is followed from
// its making to its disposal.

import { definePacked, packedDefinitionOf, runSteps } from '@dyn/core';

export const INJECTED = new Error('injected');

export class Watcher {
  /** What an index did against the contract. An assertion inside a callback would be caught. */
  faults = [];
  /** Blocks that were made and not yet disposed of. */
  alive = new Set();
  openGenerators = 0;
  /** The blocks that queries have visited since this was last emptied. */
  visited = [];
  /** The most items in a build on this thread, likewise. */
  largestBuild = 0;
  /** Background builds that have not ended. Calling one ends it. */
  away = [];
  answersAtOnce = false;
  callsToFailure = Infinity;
  #scans = new WeakSet();
  #damaged = new WeakSet();

  /** @param isAsync Whether to add a `buildAsync`, which takes a packed structure off its fast path. */
  constructor(structure, isAsync) {
    const packed = isAsync ? undefined : packedDefinitionOf(structure);
    const members = this.#wrap(packed ?? structure);
    if (isAsync) members.buildAsync = (records) => this.#buildAway(structure, records);
    this.structure = packed ? definePacked(members) : members;
  }

  #wrap(real) {
    const { layout } = real;
    const making =
      (make) =>
      (...args) => {
        this.#beginMaking(args);
        this.#mayFail();
        return this.#made(make(...args));
      };
    const inSteps =
      (make) =>
      (...args) =>
        this.#makeInSteps(make, args);
    const changing =
      (change) =>
      (block, ...args) => {
        this.#read(block);
        const result = change(block, ...args);
        if (this.callsToFailure === 0) this.#damaged.add(block);
        this.#mayFail();
        return result;
      };
    const scanning = (scan) => (rows) => {
      const block = scan(rows);
      this.#scans.add(block);
      return block;
    };
    const wrappers = {
      build: making,
      merge: making,
      buildSteps: inSteps,
      mergeSteps: inSteps,
      deleteAsDummy: changing,
      moveInPlace: changing,
      scan: scanning,
    };
    const members = { ...real };
    for (const [name, wrapper] of Object.entries(wrappers)) {
      if (real[name]) members[name] = wrapper(real[name].bind(real));
    }
    members.layout = layout && {
      ...layout,
      save: (block, kept) => layout.save(this.#read(block), kept),
      open: (...args) => this.#made(layout.open(...args)),
      openSteps: undefined,
    };
    members.disposeBlock = (block) => {
      if (!this.alive.delete(block)) this.faults.push('a block was disposed of twice');
      real.disposeBlock?.(block);
      this.#mayFail();
    };
    const queries = Object.entries(real.queries);
    members.queries = Object.fromEntries(queries.map(([name, each]) => [name, this.#query(each)]));
    return members;
  }

  #query(real) {
    const see = (block) => (this.visited.push(block), this.#read(block));
    const query = (block, ...args) => real.query(see(block), ...args);
    const visit = (state, block) => real.search.visit(state, see(block));
    return { ...real, query, search: real.search && { ...real.search, visit, standsFor: query } };
  }

  isReadable(block) {
    return this.#scans.has(block) || this.alive.has(block);
  }

  #read(block) {
    if (!this.isReadable(block)) this.faults.push('a block was read after its disposal');
    if (this.#damaged.has(block))
      this.faults.push('a block was read after a change to it had failed');
    return block;
  }

  #beginMaking(args) {
    const { length } = args.at(-1);
    if (length === 0) this.faults.push('a build had no records');
    this.largestBuild = Math.max(this.largestBuild, length);
    for (const { block } of args.length > 1 ? args[0] : []) this.#read(block);
  }

  *#makeInSteps(make, args) {
    this.#beginMaking(args);
    const steps = make(...args);
    this.openGenerators++;
    try {
      for (;;) {
        for (const { block } of args.length > 1 ? args[0] : []) {
          if (!this.alive.has(block)) this.faults.push("a merge went on after a part's disposal");
        }
        this.#mayFail();
        const step = steps.next();
        if (step.done) return this.#made(step.value);
        yield step.value;
      }
    } finally {
      this.openGenerators--;
      steps.return();
    }
  }

  /** It ignores the signal, so that results come late too. */
  #buildAway(structure, records) {
    return new Promise((resolve, reject) => {
      const end = (fails) => {
        if (fails) return reject(INJECTED);
        resolve(this.#made(structure.build?.(records) ?? runSteps(structure.buildSteps(records))));
      };
      if (this.answersAtOnce) end(false);
      else this.away.push(end);
    });
  }

  #made(block) {
    this.alive.add(block);
    return block;
  }

  #mayFail() {
    if (this.callsToFailure-- === 0) throw INJECTED;
  }
}

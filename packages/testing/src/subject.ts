import { runSteps, type MergePart, type StaticStructure } from '@dyn/core';
import { Finding, type Evidence } from './fault';
import type { Question } from './options';
import { areCutAtLimit, occursIn, sameAnswer, sameSequence, sameValue } from './same-answer';

/** A block, with the items that it is to answer for. */
export interface Built {
  readonly block: unknown;
  readonly items: unknown[];
}

/** The structure under test, used through the plain contract. */
export class Subject {
  /** The queries that have given some answer other than their empty one. */
  readonly fruitful = new Set<string>();
  /** Why a law that passed had nothing to judge. */
  readonly gaps: string[] = [];

  constructor(readonly structure: StaticStructure) {}

  recordsOf(items: unknown[]): unknown[] {
    const { structure } = this;
    return items.map((item) => (structure.prepare ? structure.prepare(item) : item));
  }

  /** The contract has no block of no records, so `ask` answers for that one with `empty`. */
  build(items: unknown[]): Built {
    if (items.length === 0) return { block: NO_BLOCK, items };
    const { structure } = this;
    const records = this.recordsOf(items);
    const block = structure.build
      ? structure.build(records)
      : runSteps(structure.buildSteps!(records));
    return { block, items };
  }

  /** Deletes the chosen positions, out of order, and returns the block with what is left in it. */
  hide({ block, items }: Built, isChosen: (position: number) => boolean): Built {
    const chosen = [...items.keys()].filter(isChosen);
    const [odd, even] = [1, 0].map((parity) => chosen.filter((_, i) => i % 2 === parity));
    for (const position of [...odd.reverse(), ...even]) {
      this.structure.deleteAsDummy!(block, position);
    }
    return { block, items: items.filter((_, position) => !isChosen(position)) };
  }

  /** A merge's arguments, for blocks whose `isDummy` positions are to be left out. */
  mergeInput(
    sources: Built[],
    isDummy: (source: number, position: number) => boolean = () => false,
  ): [parts: MergePart<unknown>[], records: unknown[]] {
    const kept: unknown[] = [];
    const parts = sources.map(({ block, items }, source) => ({
      block,
      positions: Int32Array.from(items, (item, i) =>
        isDummy(source, i) ? -1 : kept.push(item) - 1,
      ),
    }));
    return [parts, this.recordsOf(kept)];
  }

  /** A new answer each time, since `combine` may use one up. */
  ask({ block }: Built, question: Question): unknown {
    if (block === NO_BLOCK) return this.empty(question);
    return this.structure.queries[question.name].query(block, ...question.args);
  }

  empty({ name, args }: Question): unknown {
    return this.structure.queries[name].empty(...args);
  }

  combine(a: unknown, b: unknown, { name, args }: Question): unknown {
    return this.structure.queries[name].combine(a, b, ...args);
  }

  /** Throws a finding unless two named answers over `items` are as good as each other. */
  compare(
    problem: string,
    question: Question,
    items: unknown[],
    setting: Evidence,
    answers: Evidence,
  ): void {
    const { name, args, check } = question;
    // An iterator can be read only once, and what it yields is the better evidence.
    if (this.structure.queries[name].lazy) {
      const lists = Object.entries(answers).map(([key, each]) => [key, [...(each as unknown[])]]);
      answers = Object.fromEntries(lists);
    }
    const [a, b] = Object.values(answers);
    const isCandidate = (element: unknown) =>
      items.some((item) => occursIn(this.ask(this.build([item]), question), element));
    const isSame = check.equal
      ? check.equal(a, b, ...args)
      : this.structure.queries[name].lazy
        ? sameSequence(a as unknown[], b as unknown[])
        : sameAnswer(a, b, isCandidate) || areCutAtLimit(a, b, args.at(-1), isCandidate);
    if (!this.fruitful.has(name) && !this.isEmpty(b, question)) this.fruitful.add(name);
    if (isSame) return;
    throw new Finding(`Query "${name}" ${problem}`, { ...setting, arguments: args, ...answers });
  }

  /** Throws a finding unless a block answers as a fresh build of its items does. */
  compareWithBuild(problem: string, built: Built, questions: Question[], setting: Evidence): void {
    const fresh = this.build(built.items);
    for (const question of questions) {
      this.compare(problem, question, built.items, setting, {
        answer: this.ask(built, question),
        'fresh build': this.ask(fresh, question),
      });
    }
  }

  private isEmpty(answer: unknown, question: Question): boolean {
    const { name, args, check } = question;
    if (this.structure.queries[name].lazy) return (answer as unknown[]).length === 0;
    const empty = this.empty(question);
    // The user's comparison may see what the default one cannot, such as private fields.
    return sameValue(answer, empty) && (check.equal?.(answer, empty, ...args) ?? true);
  }
}

const NO_BLOCK = Symbol('no block');

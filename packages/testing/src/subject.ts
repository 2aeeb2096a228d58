import { runSteps, type MergePart, type StaticStructure } from '@dyn/core';
import { Finding, type Evidence } from './fault';
import { Ledger } from './ledger';
import type { Question } from './options';
import { areCutAtLimit, occursIn, sameAnswer, sameSequence, sameValue } from './same-answer';
import { isTolerated } from './tolerance';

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

  readonly ledger: Ledger;
  readonly structure: StaticStructure;

  constructor(structure: StaticStructure) {
    this.ledger = new Ledger(structure);
    this.structure = this.ledger.structure;
  }

  recordsOf(items: unknown[]): unknown[] {
    const { structure } = this;
    return items.map((item) => (structure.prepare ? structure.prepare(item) : item));
  }

  /** The contract has no block of no records, so `ask` answers for that one with `empty`. */
  build(items: unknown[], records = this.recordsOf(items)): Built {
    if (items.length === 0) return { block: NO_BLOCK, items };
    const { structure } = this;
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

  /** An iterator can be read only once, and what it yields is the better evidence. */
  settle(answer: unknown, { name }: Question): unknown {
    return this.structure.queries[name].lazy ? [...(answer as unknown[])] : answer;
  }

  /** Whether two settled answers over `items` are as good as each other. */
  agree(a: unknown, b: unknown, question: Question, items: unknown[]): boolean {
    const { name, args, check } = question;
    if (check.equal) return check.equal(a, b, ...args);
    if (this.structure.queries[name].lazy) return sameSequence(a as unknown[], b as unknown[]);
    const isCandidate = (element: unknown) =>
      items.some((item) => occursIn(this.ask(this.build([item]), question), element));
    return sameAnswer(a, b, isCandidate) || areCutAtLimit(a, b, args.at(-1), isCandidate);
  }

  /**
   * Throws a finding unless two named answers over `items` agree. Approximate ones need not, so
   * each of those is held against the exact answer.
   */
  compare(
    problem: string,
    question: Question,
    items: unknown[],
    setting: Evidence,
    answers: Evidence,
  ): void {
    const { name, args, check } = question;
    const named = Object.entries(answers).map(([key, each]) => [key, this.settle(each, question)]);
    const evidence = { ...setting, arguments: args, ...Object.fromEntries(named) };
    const [a, b] = named.map(([, answer]) => answer);
    let isRight: boolean;
    if (check.tolerate) {
      evidence.expected = this.settle(check.expected!([...items], ...args), question);
      isRight = [a, b].every((answer) => isTolerated(answer, evidence.expected, question));
    } else isRight = this.agree(a, b, question, items);
    if (!isRight) throw new Finding(`Query "${name}" ${problem}`, evidence);
    if (this.fruitful.has(name)) return;
    const telling = check.tolerate ? [a, evidence.expected] : [b];
    if (!telling.some((answer) => this.isEmpty(answer, question))) this.fruitful.add(name);
  }

  /** Throws a finding unless a fresh block gives the expected answers, where there are any. */
  compareWithExpected(items: unknown[], questions: Question[]): void {
    const built = this.build(items);
    for (const question of questions) {
      const { expected, tolerate } = question.check;
      if (!expected) continue;
      const problem = tolerate ? 'errs in a way that is not tolerated' : NOT_EXPECTED;
      const answers = {
        answer: this.ask(built, question),
        expected: expected([...items], ...question.args),
      };
      this.compare(`${problem} on a single block`, question, items, { items }, answers);
    }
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
const NOT_EXPECTED = 'does not give the expected answer';

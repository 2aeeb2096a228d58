// A check builds thousands of blocks. The laws get a copy of the structure that notes each one
// here, however it was made, so that none of them has to think of disposal.

import { packedDefinitionOf, type StaticStructure, type Steps } from '@dyn/core';
import { Finding, reasonOf } from './fault';
import { namesOf } from './members';

type Member = (...args: unknown[]) => unknown;

/** The blocks that are yet to be disposed of, and the builds that are under way. */
export class Ledger {
  /** To be used in place of the original. It is the original, if that has no `disposeBlock`. */
  readonly structure: StaticStructure;
  private readonly blocks: { block: unknown; origin: string }[] = [];
  private readonly running = new Set<Steps<unknown>>();
  private isClosed = false;

  constructor(private readonly original: StaticStructure) {
    this.structure = original.disposeBlock ? this.watchStructure() : original;
  }

  /** Runs a test, and then disposes of every block. The test's own error comes first. */
  trial(test: () => void): void {
    const errors: unknown[] = [];
    const attempt = (action: () => void) => {
      try {
        action();
      } catch (error) {
        errors.push(error);
      }
    };
    attempt(test);
    for (const steps of this.running) attempt(() => steps.return(undefined));
    this.running.clear();
    while (this.blocks.length > 0) attempt(() => this.dispose(this.blocks.at(-1)!.block));
    if (errors.length > 0) throw errors[0];
  }

  /** The same for a test that must be awaited. */
  trialAsync(test: Promise<void>): Promise<void> {
    return test.then(
      () => this.trial(() => {}),
      (error) =>
        this.trial(() => {
          throw error;
        }),
    );
  }

  /** From now on, a background build that ends is disposed of at once. */
  close(): void {
    this.isClosed = true;
  }

  private dispose(block: unknown): void {
    const at = this.blocks.findLastIndex((entry) => Object.is(entry.block, block));
    // A block that was never noted is the original's own affair.
    const origin = at < 0 ? 'the structure' : this.blocks.splice(at, 1)[0].origin;
    try {
      this.original.disposeBlock!(block);
    } catch (cause) {
      const problem = `disposeBlock throws on a block from ${origin}: ${reasonOf(cause)}`;
      throw new Finding(problem, undefined, { law: 'dispose', cause });
    }
  }

  private own(block: unknown, origin: string): unknown {
    this.blocks.push({ block, origin });
    if (this.isClosed) this.dispose(block);
    return block;
  }

  private *ownSteps(steps: Steps<unknown>, origin: string): Steps<unknown> {
    this.running.add(steps);
    const block = yield* steps;
    this.running.delete(steps);
    return this.own(block, origin);
  }

  private watchStructure(): StaticStructure {
    const packed = packedDefinitionOf(this.original);
    return {
      ...this.watch(this.original),
      disposeBlock: (block) => this.dispose(block),
      packed: packed && { definition: this.watch(packed), standsFor: {} },
    };
  }

  /** A copy whose functions run on the original, and which notes the blocks that they return. */
  private watch<Members extends object>(members: Members): Members {
    const entries = namesOf(members).map((name) => {
      const value: unknown = Reflect.get(members, name);
      if (name === 'layout' && value) return [name, this.watch(value)];
      if (typeof value !== 'function') return [name, value];
      return [
        name,
        (...args: unknown[]) => this.note(name, (value as Member).apply(members, args)),
      ];
    });
    return Object.fromEntries(entries);
  }

  private note(member: string, result: unknown): unknown {
    if (['build', 'merge', 'open'].includes(member)) return this.own(result, member);
    if (['buildSteps', 'mergeSteps', 'openSteps'].includes(member)) {
      return this.ownSteps(result as Steps<unknown>, member);
    }
    if (member !== 'buildAsync') return result;
    return (result as Promise<unknown> | undefined)?.then?.((block) => this.own(block, member));
  }
}

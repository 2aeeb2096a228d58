import { dynamize } from '@dyn/core';
import { counted, smallKdCuts, smallKdTree, type Item, type SmallKdBlock } from '@dyn/playground';
import { pointAt } from './points';
import type { Tile } from './tiles';

const ASYNC_ABOVE = 2;

/** An index whose background builds end only when the reader says so. */
export class BuiltByHand {
  /** The means to end each running build, oldest first. */
  private readonly builds = new Set<() => void>();
  readonly index = dynamize(
    { ...smallKdTree, buildAsync: (items, { signal }) => this.hold(items, signal) },
    { bufferSize: 1, asyncAbove: ASYNC_ABOVE },
  );

  /** @param onChange Told of what happens between the reader's actions. */
  constructor(
    private readonly onChange: () => void,
    points = 0,
  ) {
    while (this.index.size < points) this.insert();
  }

  private hold(items: readonly Item[], signal: AbortSignal): Promise<SmallKdBlock> {
    return new Promise((resolve) => {
      const finish = () => resolve(smallKdTree.build!(items));
      this.builds.add(finish);
      signal.addEventListener('abort', () => this.builds.delete(finish));
      this.onChange();
    });
  }

  get running(): number {
    return this.index.stats().jobs.filter(({ size }) => size > ASYNC_ABOVE).length;
  }

  get canFinish(): boolean {
    return this.builds.size > 0;
  }

  insert(): void {
    const point = pointAt(this.index.size + 1);
    this.index.set(point.key, point);
  }

  finishBuilds(): void {
    for (const finish of this.builds) finish();
    this.builds.clear();
    // The index takes the new blocks once their promises have settled.
    setTimeout(this.onChange);
  }

  tiles(): Tile[] {
    const { blocks, jobs } = this.index.stats();
    return blocks.map(({ id, size }): Tile => {
      const block = this.index.inspect(id) as SmallKdBlock;
      const isSource = jobs.some(({ sources }) => sources.includes(id));
      return {
        kind: 'block',
        id,
        look: { color: isSource ? 1 : 0, shape: isSource ? 1 : 0 },
        live: block.leaves.map(({ item }) => item),
        cuts: smallKdCuts(block),
        note: isSource ? 'merging' : counted(size, 'point'),
      };
    });
  }
}

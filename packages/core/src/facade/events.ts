import type { BuildJob } from '../jobs/build-job';
import type { Block } from '../storage/block';
import type { Shelf } from '../storage/shelf';
import { describeBlock, describeJob, type BlockStats, type JobStats } from './stats';

export type DynEvent =
  | { type: 'build-start'; job: JobStats }
  /** Its block will never come into use: the build failed, or a later change made it pointless. */
  | { type: 'build-dropped'; job: JobStats }
  | { type: 'block-in-use'; block: BlockStats }
  | { type: 'block-retired'; block: BlockStats }
  | { type: 'clean-up-start'; size: number }
  | { type: 'clean-up-end'; size: number };

/** Holds events back until the update is whole, so that a listener never sees half of one. */
export class Journal {
  /** Undefined when nobody listens, which makes every note free. */
  private readonly news: DynEvent[] | undefined;

  constructor(private readonly listener: ((event: DynEvent) => void) | undefined) {
    this.news = listener && [];
  }

  get hasNews(): boolean {
    return this.news !== undefined && this.news.length > 0;
  }

  buildStarted(job: BuildJob): void {
    this.news?.push({ type: 'build-start', job: describeJob(job) });
  }

  buildDropped(job: BuildJob): void {
    this.news?.push({ type: 'build-dropped', job: describeJob(job) });
  }

  replaced(shelf: Shelf, retired: Block[], inUse: Block[]): void {
    const { news } = this;
    if (!news) return;
    if (shelf.kind === 'stay') {
      // A finished part of STAY is not in use until the clean-up ends.
      for (const { id, length: size } of retired.filter((block) => block.id > 0)) {
        const job = { id, bag: null, size, sources: [], progress: 1, pendingDeletions: 0 };
        news.push({ type: 'build-dropped', job: { ...job, role: 'stay' } });
      }
      return;
    }
    const note = (type: 'block-retired' | 'block-in-use', block: Block) => {
      if (block.id > 0) news.push({ type, block: describeBlock(shelf, block) });
    };
    for (const block of retired) note('block-retired', block);
    for (const block of inUse) note('block-in-use', block);
  }

  cleanUpStarted(size: number): void {
    this.news?.push({ type: 'clean-up-start', size });
  }

  cleanUpEnded(size: number): void {
    this.news?.push({ type: 'clean-up-end', size });
  }

  deliver(onError: (error: unknown) => void): void {
    const { listener } = this;
    for (const event of this.news!.splice(0)) {
      try {
        listener!(event);
      } catch (error) {
        onError(error);
      }
    }
  }
}

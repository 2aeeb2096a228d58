import type { DynEvent } from '../contract/reports';
import type { Failures } from '../jobs/failures';
import type { Block } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { asBuild, describeBlock, describeBuild, type DescribedBuild } from './describe';

/** Holds events back until the update is whole, so that a listener never sees half of one. */
export class EventLog {
  /** Undefined when nobody listens, which makes every note free. */
  private readonly events: DynEvent[] | undefined;

  constructor(private readonly listener: ((event: DynEvent) => void) | undefined) {
    this.events = listener && [];
  }

  noteBuild(type: 'build-start' | 'build-dropped', build: DescribedBuild): void {
    this.events?.push({ type, job: describeBuild(build) });
  }

  noteCleanUp(type: 'clean-up-start' | 'clean-up-end', size: number): void {
    this.events?.push({ type, size });
  }

  noteBlocks(type: 'block-in-use' | 'block-retired', list: BlockList, blocks: Block[]): void {
    if (!this.events) return;
    for (const block of blocks.filter(({ id }) => id > 0)) {
      // A finished part of STAY is not in use until the clean-up ends.
      if (list.role !== 'stay') this.events.push({ type, block: describeBlock(list, block) });
      else if (type === 'block-retired') this.noteBuild('build-dropped', asBuild(list, block));
    }
  }

  deliver(failures: Failures): void {
    const { listener, events } = this;
    if (!events?.length) return;
    for (const event of events.splice(0)) {
      try {
        listener!(event);
      } catch (error) {
        failures.note('The onEvent listener', error);
      }
    }
  }
}

import type { DynEvent } from '../contract/reports';
import type { Failures } from '../jobs/failures';
import { releaseAll, type Block } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { asBuild, describeBlock, describeBuild, type DescribedBuild } from './describe';

/** Holds events back until the update is whole, so that a listener never sees half of one. */
export class EventLog {
  /** Undefined when nobody listens, which makes every note free. */
  private readonly events: DynEvent[] | undefined;
  /** The blocks that those events call in use. They are held, so that a listener can inspect them. */
  readonly announced: Block[] = [];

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
      if (list.role !== 'stay') {
        this.events.push({ type, block: describeBlock(list, block) });
        if (type === 'block-in-use') this.announced.push(block.hold());
      } else if (type === 'block-retired') {
        this.noteBuild('build-dropped', asBuild(list, block));
      }
    }
  }

  /** To a listener, every block in use was under construction first. */
  noteReadyMade(list: BlockList, block: Block): void {
    this.noteBuild('build-start', asBuild(list, block));
    this.noteBlocks('block-in-use', list, [block]);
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
    releaseAll(this.announced.splice(0));
  }
}

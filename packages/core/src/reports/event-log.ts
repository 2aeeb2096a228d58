import type { DynEvent } from '../contract/reports';
import type { Failures } from '../jobs/failures';
import { releaseAll, type Block } from '../storage/block';
import type { BlockList } from '../storage/block-list';
import { asBuild, describeBlock, describeBuild, type DescribedBuild } from './describe';

/** Holds events back until the update is whole, so that a listener never sees half of one. */
export class EventLog {
  /** Undefined when nobody listens, which makes every note free. */
  private readonly events: DynEvent[] | undefined;
  /** The blocks that those events call in use, by id. They are held, so that a listener can inspect them. */
  readonly announced = new Map<number, Block>();
  private lastId = 0;

  constructor(private readonly listener?: (event: DynEvent) => void) {
    this.events = listener && [];
  }

  newId(): number {
    return ++this.lastId;
  }

  /** To a listener, every block in use was under construction first. Returns the id of that build. */
  announce(list: BlockList, block: Block): number {
    const id = this.newId();
    this.noteBuild('build-start', asBuild(list, block, id));
    return id;
  }

  noteBuild(type: 'build-start' | 'build-dropped', build: DescribedBuild): void {
    this.events?.push({ type, job: describeBuild(build) });
  }

  noteCleanUp(type: 'clean-up-start' | 'clean-up-end', size: number): void {
    this.events?.push({ type, size });
  }

  /** A finished part of STAY is not in use until the clean-up ends. */
  noteInUse(list: BlockList, block: Block): void {
    if (!this.events || list.role === 'stay') return;
    this.events.push({ type: 'block-in-use', block: describeBlock(list, block) });
    this.announced.set(block.id, block.hold());
  }

  noteRetired(list: BlockList, block: Block): void {
    if (block.id === 0) return;
    if (list.role === 'stay') this.noteBuild('build-dropped', asBuild(list, block, block.id));
    else this.events?.push({ type: 'block-retired', block: describeBlock(list, block) });
  }

  deliver(failures: Failures): void {
    const { listener, events } = this;
    if (!events?.length) return;
    for (const event of events.splice(0))
      failures.guard('The onEvent listener', () => listener!(event));
    releaseAll(this.announced.values());
    this.announced.clear();
  }
}

import type { BlockStats, JobStats, Role } from '../contract/reports';
import type { Rebuild } from '../jobs/rebuild';
import { STAY, type Block } from '../storage/block';
import type { BlockList } from '../storage/block-list';

/** What is told of a block under construction. */
export interface DescribedBuild {
  readonly id: number;
  readonly bag: number;
  readonly shownProgress: number;
  readonly job: Pick<Rebuild, 'list' | 'size' | 'sources' | 'pending'>;
}

function placeIn(list: BlockList, bag: number): { role: Role; bag: number | null } {
  return bag === STAY ? { role: 'stay', bag: null } : { role: list.role, bag };
}

export function describeBlock(list: BlockList, { id, bag, length, live }: Block): BlockStats {
  const { retiring } = list;
  return { id, ...placeIn(list, bag), retiring, size: length, dummies: length - live };
}

export function describeBuild({ id, bag, shownProgress, job }: DescribedBuild): JobStats {
  return {
    id,
    ...placeIn(job.list, bag),
    size: job.size,
    sources: job.sources.map((source) => source.id).filter((id) => id > 0),
    progress: shownProgress,
    pendingDeletions: job.pending,
  };
}

/** A finished block that is not in use, as the build that it still is to a listener. */
export function asBuild(list: BlockList, { bag, length }: Block, id: number): DescribedBuild {
  return { id, bag, shownProgress: 1, job: { list, size: length, sources: [], pending: 0 } };
}

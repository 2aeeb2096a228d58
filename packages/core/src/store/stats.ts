import type { Stats } from '../contract/reports';
import { describeBlock, describeBuild } from '../reports/describe';
import type { Store } from './store';

export function statsOf({ contents, cleanUp, settings, meter, builds }: Store): Stats {
  const { lists, generations } = contents;
  const blocks = lists.flatMap((list) => list.blocks.map((block) => describeBlock(list, block)));
  const jobs = lists.concat(cleanUp?.stay ?? []).flatMap((list) => builds.running(list));
  return {
    size: contents.size,
    method: settings.method,
    deletion: settings.deletion,
    blocks,
    jobs: jobs.map(describeBuild),
    cleanUp: cleanUp ? { size: cleanUp.origins.length, progress: cleanUp.overallProgress } : null,
    buffered: generations.reduce((sum, { main }) => sum + (main.buffer?.live ?? 0), 0),
    dummies: blocks.reduce((sum, block) => sum + block.dummies, 0),
    ghosts: generations.reduce((sum, { ghosts }) => sum + ghosts.end, 0),
    builds: meter.builds,
    work: meter.work,
    bookkeeping: meter.bookkeeping,
    overruns: meter.overruns,
  };
}

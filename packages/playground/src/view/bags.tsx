import type { JobStats } from '@dyn/core';
import type { BagsFrame, BlockView } from '../model/frame';
import { counted, dummiesIn, numeral, percent } from '../model/words';
import { colorOf, Swatch } from './marks';

interface Choice {
  /** The block whose partition is drawn, if the plane shows this index. */
  chosen: number | undefined;
  /** Undefined if the plane cannot show this index. */
  onChoose: ((id: number) => void) | undefined;
}

interface BagsProps extends Choice {
  frame: BagsFrame;
  /** Both indexes show the same columns, so that their bags line up. */
  bagCount: number;
  /** If so, STAY has its shelf from the start, so that a clean-up moves nothing. */
  hasDeletions: boolean;
}

/** The highest bag that a frame uses. */
export function topBagOf({ stats }: BagsFrame): number {
  return Math.max(0, ...[...stats.blocks, ...stats.jobs].map(({ bag }) => bag ?? 0));
}

export function summaryOf({ stats, spent }: BagsFrame): string {
  return [
    `${counted(stats.blocks.length, 'block')} in use`,
    stats.jobs.length > 0 && `${stats.jobs.length} under construction`,
    stats.dummies > 0 && dummiesIn(stats.dummies),
    stats.ghosts > 0 && counted(stats.ghosts, 'ghost'),
    spent > 0 &&
      stats.method !== 'full-rebuild' &&
      `${counted(spent, 'spent slot')} for ${numeral(stats.size)} live`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** The bags run from high to low, as digits do. */
export function Bags({ frame, bagCount, hasDeletions, ...choice }: BagsProps) {
  const { stats, blocks } = frame;
  const bags = Array.from({ length: bagCount }, (_, i) => bagCount - 1 - i);
  const chips = (keep: (block: BlockView) => boolean) =>
    blocks.filter(keep).map((block) => <BlockChip key={block.id} block={block} {...choice} />);

  const shelf = (role: 'main' | 'ghost') => (
    <div class={`shelf ${role}`}>
      <h4>{role.toUpperCase()}</h4>
      {bags.map((bag) => (
        <div class="bag" key={bag} data-bag={bag}>
          {chips((block) => block.role === role && block.bag === bag && !block.retiring)}
          {stats.jobs
            .filter((job) => job.role === role && job.bag === bag)
            .map((job) => (
              <JobChip key={job.id} job={job} blocks={blocks} />
            ))}
        </div>
      ))}
    </div>
  );

  const stay = chips((block) => block.role === 'stay' && !block.retiring);
  const retiring = (['stay', 'main', 'ghost'] as const)
    .map((role) => ({ role, chips: chips((block) => block.role === role && block.retiring) }))
    .filter(({ chips }) => chips.length > 0);

  return (
    <div class={`bags ${stats.method}`} style={{ '--bags': bagCount }}>
      <div class="shelf numbers" aria-hidden="true">
        <h4>bag</h4>
        {bags.map((bag) => (
          <span key={bag}>{bag}</span>
        ))}
      </div>
      {shelf('main')}
      {stats.deletion === 'ghost' && stats.method !== 'full-rebuild' && shelf('ghost')}
      {hasDeletions && stats.method !== 'full-rebuild' && (
        <div class="shelf stay">
          <h4>STAY</h4>
          <div class="row">{stats.cleanUp ? <CleanUp frame={frame} /> : stay}</div>
        </div>
      )}
      {retiring.map(({ role, chips }) => (
        <div class="shelf retiring" key={role}>
          <h4>old {role.toUpperCase()}</h4>
          <div class="row">{chips}</div>
        </div>
      ))}
    </div>
  );
}

function BlockChip({ block, chosen, onChoose }: Choice & { block: BlockView }) {
  const { id, size, dummies, look, retiring, role } = block;
  const label = `${retiring ? 'Retiring' : role.toUpperCase()} block of ${numeral(size)}${dummies > 0 ? `, with ${dummiesIn(dummies)}` : ''}`;
  return (
    <button
      class={dummies > 0 ? 'chip block hatched' : 'chip block'}
      data-block={id}
      style={{ '--color': colorOf(look), '--dead': percent(dummies / Math.max(1, size)) }}
      title={label}
      aria-label={label}
      aria-pressed={id === chosen}
      disabled={!look || !onChoose}
      onClick={() => onChoose?.(id)}
    >
      <Swatch look={look} />
      {size}
    </button>
  );
}

function JobChip({ job, blocks }: { job: JobStats; blocks: readonly BlockView[] }) {
  const sources = blocks.filter(({ id }) => job.sources.includes(id));
  const waiting =
    job.pendingDeletions > 0 ? `, ${counted(job.pendingDeletions, 'deletion')} waiting` : '';
  const label = `Merging blocks of ${sources.map(({ size }) => size).join(' and ')}: ${percent(job.progress)} paid${waiting}`;
  return (
    <div
      class="chip job"
      data-job={job.id}
      style={{ '--progress': percent(job.progress) }}
      title={label}
      aria-label={label}
      role="progressbar"
      aria-valuenow={Math.round(100 * job.progress)}
    >
      {sources.map(({ id, look }) => (
        <Swatch key={id} look={look} />
      ))}
      <span class="progress">{percent(job.progress)}</span>
    </div>
  );
}

function CleanUp({ frame: { stats } }: { frame: BagsFrame }) {
  const { size, progress } = stats.cleanUp!;
  const job = stats.jobs.find(({ role }) => role === 'stay');
  const waiting = job?.pendingDeletions;
  return (
    <div
      class="chip job clean-up"
      style={{ '--progress': percent(progress) }}
      role="progressbar"
      aria-label="Clean-up"
      aria-valuenow={Math.round(100 * progress)}
    >
      {job ? 'Building from' : 'Collecting'} {counted(size, 'survivor')}: {percent(progress)}
      {waiting ? `, ${counted(waiting, 'deletion')} waiting` : ''}
    </div>
  );
}

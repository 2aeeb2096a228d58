// Bags and blocks: Overmars and van Leeuwen, §2. A block in bag i holds 2^i buffers of entries.
//
// Invariants of the binary scheme:
// 1. Every entry is in exactly one block in use (Lemma 2.1), of its bag's size (Lemma 2.2).
// 2. A bag holds at most three blocks in use (Lemma 2.3).
// 3. A bag with two or more has one job, which merges the oldest two (Corollary 2.4).
// 4. A job for bag i is installed exactly 2^i * bufferSize / pace insertions after it starts.
// A failed build breaks 2 and 4 until its bag has caught up.

import { instalmentFor } from '../jobs/build-job';
import type { Block } from '../storage/block';
import type { Shelf } from '../storage/shelf';
import { carry } from './carry';
import type { Method } from './method';
import type { Scheme } from './scheme';

export class WorstCase implements Method {
  constructor(
    private readonly scheme: Scheme,
    private readonly pace: number,
  ) {}

  /** The paper's INSERT. */
  afterInsert(shelf: Shelf): void {
    let bagsChanged = false;

    // Work on every block under construction, and use those whose time has come.
    for (let i = shelf.jobs.length - 1; i >= 0; i--) {
      const job = shelf.jobs[i];
      job.pay(job.instalment);
      if (job.paid < 1) continue;
      shelf.install(job);
      bagsChanged = true;
    }

    // A full buffer becomes a block of bag 0.
    if (shelf.bufferIsFull) {
      shelf.sealBuffer();
      shelf.buildNow(shelf.blocks.slice(-1), 0, 1);
      bagsChanged = true;
    }

    if (bagsChanged) this.startJobs(shelf);
  }

  afterLoad(shelf: Shelf, firstNew: number): void {
    carry(shelf, firstNew, this.scheme);
    this.startJobs(shelf);
  }

  /** Each bag that has a second block and no job starts building for the next bag. */
  private startJobs(shelf: Shelf): void {
    const { blocks } = shelf;
    const { group, topBag } = this.scheme;
    for (let end = blocks.length; end > 0 && blocks[end - 1].bag < topBag;) {
      let oldest = end - 1;
      while (oldest > 0 && blocks[oldest - 1].bag === blocks[oldest].bag) oldest--;
      if (end - oldest >= group && !blocks[oldest].job) {
        this.startJob(shelf, blocks.slice(oldest, oldest + group), end - oldest > group);
      }
      end = oldest;
    }
  }

  private startJob(shelf: Shelf, sources: Block[], isLate: boolean): void {
    const { scheme } = this;
    const weight = sources.reduce((sum, source) => sum + source.weight, 0);
    const bag = scheme.bagOf(weight);
    // The job has until its bag has received the blocks for another.
    const arrivals = bag > sources[0].bag ? scheme.group : 1;
    const insertions = arrivals * scheme.unitOf(sources[0].bag) * shelf.bufferSize;
    const pace = isLate ? 2 * this.pace : this.pace;
    shelf.startJob(sources, bag, weight).instalment = instalmentFor(Math.ceil(insertions / pace));
  }
}

// The one place where options choose code.

import type { Settings } from '../contract/settings';
import type { JobContext } from '../jobs/context';
import type { Scheduler } from '../scheduler/scheduler';
import type { Contents } from '../storage/contents';
import { Builds } from './builds';
import { DummyDeletion } from './deletion/dummy';
import { GhostDeletion } from './deletion/ghost';
import { PiecewiseBuilds, PiecewiseDeletion } from './deletion/pieces';
import { RebuildDeletion } from './deletion/rebuild';
import { EventLog } from './event-log';
import { FullRebuild } from './methods/full-rebuild';
import { Logarithmic } from './methods/logarithmic';
import type { Method } from './methods/method';
import { WorstCase } from './methods/worst-case';
import { Scheme } from './scheme';

export interface Policy {
  readonly builds: Builds;
  readonly method: Method;
  readonly deletion: RebuildDeletion;
}

export function choosePolicy(
  settings: Settings,
  context: JobContext,
  scheduler: Scheduler,
  contents: () => Contents,
): Policy {
  const { asyncAbove, pace } = settings;
  const isAsync = asyncAbove < Infinity;
  const shared = [
    context,
    scheduler,
    new Scheme(settings),
    new EventLog(settings.onEvent),
  ] as const;
  const needsPieces = isAsync && settings.deletion === 'rebuild';
  const builds = needsPieces ? new PiecewiseBuilds(...shared, asyncAbove) : new Builds(...shared);

  // A query cannot wait for a background build, so with those `'full-rebuild'` is amortized too.
  if (settings.method === 'full-rebuild' && !isAsync) {
    return { builds, method: new FullRebuild(builds), deletion: new RebuildDeletion(builds, true) };
  }
  const isAmortized = settings.method !== 'worst-case';
  const method =
    isAmortized && !isAsync ? new Logarithmic(builds) : new WorstCase(builds, pace, isAmortized);
  const strategies = {
    dummy: () => new DummyDeletion(builds),
    ghost: () => new GhostDeletion(builds, method, contents),
    rebuild: () => (isAsync ? new PiecewiseDeletion(builds, method) : new RebuildDeletion(builds)),
  };
  return { builds, method, deletion: strategies[settings.deletion]() };
}

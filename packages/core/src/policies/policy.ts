// The one place where options choose code.

import type { Builds } from '../building/builds';
import type { Settings } from '../contract/settings';
import type { Contents } from '../storage/contents';
import { DummyDeletion } from './deletion/dummy';
import { GhostDeletion } from './deletion/ghost';
import { RebuildDeletion } from './deletion/rebuild';
import { EagerBags } from './methods/eager-bags';
import { FullRebuild } from './methods/full-rebuild';
import { Logarithmic } from './methods/logarithmic';
import type { Method } from './methods/method';
import { WorstCase } from './methods/worst-case';

export function chooseMethod({ method, asyncAbove, pace }: Settings, builds: Builds): Method {
  if (method === 'worst-case') return new WorstCase(builds, pace);
  if (asyncAbove < Infinity) return new EagerBags(builds, pace);
  return method === 'logarithmic' ? new Logarithmic(builds) : new FullRebuild(builds);
}

export function chooseDeletion(
  { deletion }: Settings,
  builds: Builds,
  method: Method,
  contents: () => Contents,
): RebuildDeletion {
  if (deletion === 'rebuild' || method.leavesBuildsToQuery)
    return new RebuildDeletion(builds, method);
  if (deletion === 'dummy') return new DummyDeletion(builds, method);
  return new GhostDeletion(builds, method, contents);
}

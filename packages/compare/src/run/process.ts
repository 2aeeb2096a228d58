import { DynError, type DynErrorCode } from '@dyn/core';
import { fork } from 'node:child_process';
import { totalmem } from 'node:os';
import { CompareError } from '../common/errors';
import { ownFile } from '../common/own-files';
import { isTypeScript } from '../subjects/subject';
import type { ResultOf, Runner, Task } from './task';

export type ChildMessage =
  { progress: number } | { result: unknown } | { failure: string; code: DynErrorCode | undefined };

/** Runs a task in a new process, so that no method inherits another's heap or compiled code. */
export const runInProcess: Runner = (task, onProgress, signal) =>
  new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const heapMegabytes = Math.floor((0.75 * totalmem()) / 2 ** 20);
    const child = fork(ownFile('child.mjs'), {
      execArgv: ['--expose-gc', `--max-old-space-size=${heapMegabytes}`, ...loaderFlags(task)],
      serialization: 'advanced',
      // What a user's module prints must not end up in the JSON on standard output.
      stdio: ['ignore', 2, 'pipe', 'ipc'],
    });
    const end = () => child.kill('SIGKILL');
    signal?.addEventListener('abort', end);

    let last: Exclude<ChildMessage, { progress: number }> | undefined;
    let complaints = '';
    child.stderr!.setEncoding('utf8').on('data', (text: string) => (complaints += text));
    child.on('message', (message: ChildMessage) => {
      if ('progress' in message) return onProgress(message.progress);
      last = message;
      child.send('end', () => {});
    });
    child.on('error', reject);
    child.on('close', (status, killedBy) => {
      signal?.removeEventListener('abort', end);
      if (signal?.aborted) return reject(signal.reason);
      if (!last)
        return reject(runFailed(task, explain(complaints, killedBy ?? `status ${status}`)));
      process.stderr.write(complaints);
      if ('result' in last) return resolve(last.result as ResultOf<typeof task>);
      reject(
        last.code ? new DynError(last.code, `${last.failure}.`) : runFailed(task, last.failure),
      );
    });
    // A child that has died cannot be written to, and 'close' then says why.
    child.send(task, () => {});
  });

const LOADER = /^(-r|--(require|import|(experimental-)?loader))(=|$)/;
const STRIP_TYPES = '--experimental-strip-types';

/** A child loads a TypeScript module as this process would, or else with what its Node offers. */
function loaderFlags({ source }: Task): string[] {
  if (!isTypeScript(source.structure)) return [];
  const inherited = process.execArgv.flatMap((flag, i, all) => {
    if (LOADER.test(flag)) return flag.includes('=') ? [flag] : [flag, all[i + 1]];
    return /^--experimental-\w+-types$/.test(flag) ? [flag] : [];
  });
  const canStrip = inherited.length === 0 && process.allowedNodeEnvironmentFlags.has(STRIP_TYPES);
  return canStrip ? [STRIP_TYPES, '--disable-warning=ExperimentalWarning'] : inherited;
}

function explain(complaints: string, ending: string): string {
  if (/out of memory/.test(complaints)) return 'it ran out of memory. Lower --size';
  return `its process ended with ${ending}`;
}

function runFailed(task: Task, reason: string): CompareError {
  const subject = 'method' in task ? `The run of ${task.method}` : 'Trying out the structure';
  return new CompareError('RUN_FAILED', `${subject} failed: ${reason}.`);
}

// The program that runs one task. It ends when told that its result has arrived, or when orphaned.

import { DynError } from '@dyn/core';
import { messageOf } from './common/errors';
import type { ChildMessage } from './run/process';
import { runHere, type Task } from './run/task';

const send = (message: ChildMessage) => void process.send!(message, () => {});

function fail(error: unknown): void {
  send({ failure: messageOf(error), code: error instanceof DynError ? error.code : undefined });
}

process.on('uncaughtException', fail);
process.on('disconnect', () => process.exit());
process.on('message', (task: Task | 'end') => {
  if (task === 'end') process.exit();
  runHere(task, (progress) => send({ progress })).then((result) => send({ result }), fail);
});

import { describeValue, DynError, type Key } from '@dyn/core';

/** The error for bytes that are no snapshot of this release. `problem` is one or more sentences. */
export function invalidSnapshot(problem: string, cause?: unknown): DynError {
  const message = `The snapshot cannot be restored: ${problem} The index is empty.`;
  return new DynError('INVALID_SNAPSHOT', message, cause === undefined ? undefined : { cause });
}

/** The error for bytes whose checksum holds, and whose contents break the format. */
export function malformed(problem: string, cause?: unknown): DynError {
  return invalidSnapshot(`it is malformed: ${problem}.`, cause);
}

/** The error for one item that cannot be saved or restored. */
export function unfitItem(key: Key, problem: string, cause?: unknown): DynError {
  if (cause instanceof DynError && cause.code === 'REENTRANT_UPDATE') return cause;
  const message = `The item for key ${describeValue(key)} cannot be ${problem}`;
  return new DynError('INVALID_ITEM', message, cause === undefined ? undefined : { cause });
}

export function refuseCall(caller: string, problem: string): never {
  throw new DynError('INVALID_OPTIONS', `${caller}: ${problem}.`);
}

/** What a thrown value says, without a full stop. */
export function messageOf(thrown: unknown): string {
  const message = (thrown as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' ? message.replace(/\.$/, '') : describeValue(thrown);
}

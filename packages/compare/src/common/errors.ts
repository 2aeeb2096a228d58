import { DynError } from '@dyn/core';

export type CompareErrorCode = 'INVALID_FILE' | 'DISAGREEMENT' | 'RUN_FAILED';

/** A file that cannot be read or written, methods that answer differently, or a run that broke. */
export class CompareError extends Error {
  override readonly name = 'CompareError';

  constructor(
    readonly code: CompareErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

export function refuseOptions(problem: string): never {
  throw new DynError('INVALID_OPTIONS', sentence(problem));
}

/** Adds the full stop, except after a flag, where it would be copied along. */
export const sentence = (text: string): string =>
  /[?)]$|--[\w-]+ (\S+|".*"|'.*')$/.test(text) ? text : `${text}.`;

/** What a thrown value says, on one line and without its full stop. */
export function messageOf(thrown: unknown): string {
  const message = String((thrown as { message?: unknown } | null)?.message ?? thrown);
  return message
    .replace(/\s*\n\s*/g, ' ')
    .trim()
    .replace(/\.$/, '');
}

const SYSTEM_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
};

export const systemProblem = (error: unknown): string =>
  SYSTEM_PROBLEMS[(error as { code: string }).code] ?? messageOf(error);

import { DynError } from '@dyn/core';

export function refuse(problem: string): never {
  throw new DynError('INVALID_QUERY', `${problem}.`);
}

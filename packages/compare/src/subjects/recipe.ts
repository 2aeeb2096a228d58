import type { DeletionName, DynamizeOptions } from '@dyn/core';
import { inspect } from 'node:util';
import { isTree, optionsFor, type Method } from './methods';
import type { LoadedSubject } from './subject';

/** How to make, in one's own program, the index that a method was timed with. */
export interface Recipe {
  options?: DynamizeOptions;
  code: string;
}

export function recipeFor(subject: LoadedSubject, method: Method, deletion?: DeletionName): Recipe {
  if (!isTree(method)) {
    // JSON drops what is undefined or a function.
    const options = JSON.parse(JSON.stringify(optionsFor(subject, method, deletion)));
    const literal = inspect(options, { breakLength: Infinity });
    const call = `dynamize(structure, ${literal.replace(String(Number.MAX_SAFE_INTEGER), 'Number.MAX_SAFE_INTEGER')})`;
    const code =
      method === 'refresh'
        ? `const index = ${call}; // then, in each frame: index.refresh({ defer: true })`
        : call;
    return { options, code };
  }
  if (method === 'region-quad') return { code: 'regionQuadTree({ point })' };
  const points = `dimensions: ${subject.points?.dimensions}, point`;
  if (method === 'bounded-balance') return { code: `boundedBalanceRangeTree({ ${points} })` };
  return { code: `localTree({ shape: '${method.replace('local-', '')}', ${points} })` };
}

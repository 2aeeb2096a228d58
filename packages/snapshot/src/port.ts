import { describeValue, portOf, type Port } from '@dyn/core';
import { refuseCall } from './errors';

/** The port of any index, or `INVALID_OPTIONS`. */
export function requirePort(caller: string, index: unknown): Port {
  const expected = 'an index, from dynamize or dyn/local-rebuilding';
  const problem = `it takes first ${expected}, not ${describeValue(index)}`;
  return portOf(index) ?? refuseCall(caller, problem);
}

import { describeValue, OWN_PORT, type Port } from '@dyn/core';
import { refuseCall } from './errors';

/** The port of any index, or `INVALID_OPTIONS`. */
export function requirePort(caller: string, index: unknown): Port {
  const candidate: { [OWN_PORT]?: () => Port } = Object(index);
  const port = candidate[OWN_PORT]?.();
  const expected = 'an index from dyn/local-rebuilding';
  return port ?? refuseCall(caller, `it takes first ${expected}, not ${describeValue(index)}`);
}

import { describeValue, stepPortOf, type StepPort } from '@dyn/core/internal';
import { refuseCall } from './errors';

/** The port of any index, or `INVALID_OPTIONS`. */
export function requirePort(caller: string, index: unknown): StepPort {
  const expected = 'an index, from dynamize or dyn/local-rebuilding';
  const problem = `it takes first ${expected}, not ${describeValue(index)}`;
  return stepPortOf(index) ?? refuseCall(caller, problem);
}

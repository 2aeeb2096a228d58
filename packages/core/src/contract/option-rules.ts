import { describeValue, DynError } from '../errors';

/** A zod schema, or anything else that checks a value the same way. Core is too small for zod. */
interface Schema {
  safeParse(value: unknown): { success: boolean };
}

/** An option's schema, and the words for what it accepts. */
export type OptionRule = readonly [schema: Schema, expected: string];
export type OptionRules = Record<string, OptionRule>;

export function refuseOptions(caller: string, problem: string): never {
  throw new DynError('INVALID_OPTIONS', `${caller}: ${problem}.`);
}

/** Throws `INVALID_OPTIONS` for an option that is unknown, or that breaks its rule. */
export function checkOptions(caller: string, options: unknown, rules: OptionRules): void {
  const refuse = (problem: string) => refuseOptions(caller, problem);
  const known = Object.keys(rules).join(', ');
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    return refuse(`the options must be an object { ${known} }, not ${describeValue(options)}`);
  }
  for (const name of Object.keys(options)) {
    if (Object.hasOwn(rules, name)) continue;
    refuse(`there is no option ${describeValue(name)}. The options are ${known}`);
  }
  for (const [name, [schema, expected]] of Object.entries(rules)) {
    const value: unknown = Reflect.get(options, name);
    if (schema.safeParse(value).success) continue;
    refuse(`${name} must be ${expected}, not ${describeValue(value)}`);
  }
}

export function rule(expected: string, accepts: (value: unknown) => boolean): OptionRule {
  return [{ safeParse: (value) => ({ success: accepts(value) }) }, expected];
}

export function optional([schema, expected]: OptionRule): OptionRule {
  return rule(expected, (value) => value === undefined || schema.safeParse(value).success);
}

export function oneOf(...names: string[]): OptionRule {
  const quoted = names.map((name) => `'${name}'`);
  const expected = `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`;
  return rule(expected, (value) => names.includes(value as string));
}

export function positiveInteger(most = Infinity, least = 1): OptionRule {
  return rule(
    most < Infinity ? `an integer from ${least} to ${most}` : 'a positive integer',
    (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
  );
}

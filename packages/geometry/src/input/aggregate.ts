import { optional, rule, type OptionRule } from '@dyn/core';

export interface Operator<Value> {
  /** The aggregate of no items. */
  empty(): Value;
  /** Commutative and associative. It may change `a`, and must then share nothing of `b` with it. */
  combine(a: Value, b: Value): Value;
}

/** Lueker's admissible operator, with the values that it works on. It needs no inverse. */
export interface Aggregate<Item, Value> extends Operator<Value> {
  /** Runs once, inside `set`. */
  value(item: Item): Value;
}

/** The rule for the option `aggregate`. */
export function aggregateRule(): OptionRule {
  const isAggregate = (aggregate: unknown) => {
    const { value, empty, combine } = Object(aggregate);
    return [value, empty, combine].every((member) => typeof member === 'function');
  };
  return optional(
    rule('an object with the functions value(item), empty() and combine(a, b)', isAggregate),
  );
}

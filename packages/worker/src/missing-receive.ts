/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands for "some type" in constraints */
// A message between threads carries no methods, so a block that has some needs `receive`.
// `inWorker` refuses its absence in an overload of its own. A conditional type in the ordinary
// signature would also refuse every caller whose block is a type parameter.

import type { WorkerSource } from './build-async';

/** These arrive with their methods. */
type Cloneable =
  | ArrayBufferLike
  | ArrayBufferView
  | readonly unknown[]
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | Date
  | RegExp;

type IsFunction<Value> = unknown extends Value
  ? false
  : [Value] extends [(...args: any[]) => unknown]
    ? true
    : false;

type HasMethods<Block> = Block extends Cloneable
  ? false
  : Block extends object
    ? true extends { [Name in keyof Block]-?: IsFunction<Block[Name]> }[keyof Block]
      ? true
      : false
    : false;

/** Accepts a worker only if no message could hold such a block. */
export type IfReceiveIsNeeded<Block> = false extends HasMethods<Block> ? never : WorkerSource;

/** No structure accepts a result that may be this, and the compiler's error quotes the sentence. */
export type MissingReceive =
  'Give inWorker the option receive: a worker cannot send a block that has methods';

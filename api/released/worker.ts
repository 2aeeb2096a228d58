// Written by api/pin.mjs. Do not edit.
import * as $worker from '@dyn/worker';

type Cloneable = ArrayBufferLike | ArrayBufferView | readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Date | RegExp;
type IsFunction<Value> = unknown extends Value ? false : [
    Value
] extends [
    (...args: any[]) => unknown
] ? true : false;
type HasMethods<Block> = Block extends Cloneable ? false : Block extends object ? true extends {
    [Name in keyof Block]-?: IsFunction<Block[Name]>;
}[keyof Block] ? true : false : false;
type IfReceiveIsNeeded<Block> = false extends HasMethods<Block> ? never : $worker.WorkerSource;
type MissingReceive = 'Give inWorker the option receive: a worker cannot send a block that has methods';
declare function inWorker<Stored, Result, Block = Result>(worker: IfReceiveIsNeeded<Block>, options?: $worker.WorkerOptions<Stored, Result, Block> & {
    receive?: undefined;
}): $worker.BuildAsync<Stored, Block> | MissingReceive;
declare function inWorker<Stored, Result, Block = Result>(worker: $worker.WorkerSource, options?: $worker.WorkerOptions<Stored, Result, Block>): $worker.BuildAsync<Stored, Block>;
$worker.inWorker satisfies typeof inWorker;

declare function serveBuilds<Input>(build: (input: Input) => unknown): void;
$worker.serveBuilds satisfies typeof serveBuilds;

type BuildAsync<Stored, Block> = (records: readonly Stored[], options?: {
    signal?: AbortSignal;
}) => Promise<Block>;
(now: $worker.BuildAsync<{ is: 'Stored' }, { is: 'Block' }>): BuildAsync<{ is: 'Stored' }, { is: 'Block' }> => now;
(then: BuildAsync<{ is: 'Stored' }, { is: 'Block' }>): $worker.BuildAsync<{ is: 'Stored' }, { is: 'Block' }> => then;
(name: keyof BuildAsync<{ is: 'Stored' }, { is: 'Block' }>): keyof $worker.BuildAsync<{ is: 'Stored' }, { is: 'Block' }> => name;

interface WorkerOptions<Stored, Result, Block> {
    send?: (record: Stored) => unknown;
    width?: number;
    receive?: (result: Result, records: readonly Stored[]) => Generator<any, Block, void> | Block;
    threads?: number;
    startTimeout?: number;
    idleTimeout?: number;
}
(now: $worker.WorkerOptions<{ is: 'Stored' }, { is: 'Result' }, { is: 'Block' }>): WorkerOptions<{ is: 'Stored' }, { is: 'Result' }, { is: 'Block' }> => now;
(then: WorkerOptions<{ is: 'Stored' }, { is: 'Result' }, { is: 'Block' }>): $worker.WorkerOptions<{ is: 'Stored' }, { is: 'Result' }, { is: 'Block' }> => then;
(name: keyof WorkerOptions<{ is: 'Stored' }, { is: 'Result' }, { is: 'Block' }>): keyof $worker.WorkerOptions<{ is: 'Stored' }, { is: 'Result' }, { is: 'Block' }> => name;

type WorkerSource = URL | string | (() => $worker.WorkerLike);
(then: WorkerSource): $worker.WorkerSource => then;

interface WorkerLike {
    postMessage: (message: unknown) => void;
    terminate: () => unknown;
}
(now: $worker.WorkerLike): WorkerLike => now;
(then: WorkerLike): $worker.WorkerLike => then;
(name: keyof WorkerLike): keyof $worker.WorkerLike => name;

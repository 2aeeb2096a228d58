// Written by api/pin.mjs. Do not edit.
import * as $core from '@dyn/core';
import * as $snapshot from '@dyn/snapshot';

interface Abortable {
    signal?: AbortSignal;
}
(now: $snapshot.Abortable): Abortable => now;
(then: Abortable): $snapshot.Abortable => then;
(name: keyof Abortable): keyof $snapshot.Abortable => name;

type KnownKey<K> = $core.Key extends K ? any : K;
interface RestoreOptions<Item, K extends $core.Key = $core.Key> {
    item?: (key: KnownKey<K>) => Item | undefined;
    decode?: (saved: any, key: KnownKey<K>) => Item;
}
(now: $snapshot.RestoreOptions<{ is: 'Item' }, any>): RestoreOptions<{ is: 'Item' }, any> => now;
(then: RestoreOptions<{ is: 'Item' }, any>): $snapshot.RestoreOptions<{ is: 'Item' }, any> => then;
(name: keyof RestoreOptions<{ is: 'Item' }, any>): keyof $snapshot.RestoreOptions<{ is: 'Item' }, any> => name;

interface SnapshotOptions<Item, K extends $core.Key = $core.Key> {
    items?: boolean;
    encode?: (item: Item, key: KnownKey<K>) => unknown;
}
(now: $snapshot.SnapshotOptions<{ is: 'Item' }, any>): SnapshotOptions<{ is: 'Item' }, any> => now;
(then: SnapshotOptions<{ is: 'Item' }, any>): $snapshot.SnapshotOptions<{ is: 'Item' }, any> => then;
(name: keyof SnapshotOptions<{ is: 'Item' }, any>): keyof $snapshot.SnapshotOptions<{ is: 'Item' }, any> => name;

type OptionsFor<Index> = Index extends $core.MapLike<infer Item, infer K> ? $snapshot.RestoreOptions<Item, K> : never;
declare function restore<Index extends $core.MapLike<any, any>>(index: Index, bytes: ArrayBufferView | ArrayBufferLike, options?: OptionsFor<Index>): Index;
$snapshot.restore satisfies typeof restore;

declare function restoreAsync<Index extends $core.MapLike<any, any>>(index: Index, bytes: ArrayBufferView | ArrayBufferLike, options?: OptionsFor<Index> & $snapshot.Abortable): Promise<Index>;
$snapshot.restoreAsync satisfies typeof restoreAsync;

type OwnBytes = ReturnType<Uint8Array['slice']>;
declare function snapshot<Item, K extends $core.Key>(index: $core.MapLike<Item, K>, options?: $snapshot.SnapshotOptions<Item, K>): OwnBytes;
$snapshot.snapshot satisfies typeof snapshot;

declare function snapshotAsync<Item, K extends $core.Key>(index: $core.MapLike<Item, K>, options?: $snapshot.SnapshotOptions<Item, K> & $snapshot.Abortable): Promise<OwnBytes>;
$snapshot.snapshotAsync satisfies typeof snapshotAsync;

import { defineStructure, WrappedBlock } from '@dyn/core';
import { inWorker, type WorkerSource } from '@dyn/worker';
import KDBush from 'kdbush';
import { kdbush } from './kdbush';

export const kdbushInWorker = <Item extends { x: number; y: number }>(worker: WorkerSource) =>
  defineStructure({
    ...kdbush<Item>(),
    buildAsync: inWorker(worker, {
      width: 2,
      send: ({ x, y }) => [x, y],
      receive: (data: ArrayBuffer, records) => new WrappedBlock(KDBush.from(data), records),
    }),
  });

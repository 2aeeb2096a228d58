// What a user sees of the installed package at run time. It throws at the first difference.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import * as whole from 'dyn';
import * as imported from 'dyn/core';
import { manhattan } from 'dyn/geometry';
import { snapshot } from 'dyn/snapshot';
import { isReactive, reactive, ref } from 'vue';
import { makeIndexes, structures, type Van } from './indexes';

const require = createRequire(import.meta.url);
const required: typeof imported = require('dyn/core');

const { kdTree }: typeof import('dyn/kd-tree') = require('dyn/kd-tree');
const { restore }: typeof import('dyn/snapshot') = require('dyn/snapshot');

const vanAt = (i: number): Van => ({ x: (i * 37) % 83, y: (i * 53) % 89 });

function printsAsMap(index: Map<string | number, Van>): void {
  for (const size of [0, 2, 150]) {
    for (let i = index.size; i < size; i++) index.set(i, vanAt(i));
    assert.equal(inspect(index), inspect(new Map(index)));
    assert.equal(JSON.stringify(index), JSON.stringify([...index]));
  }
}

function countsVersions(index: Map<string | number, Van> & { version: number }): void {
  const updates = [
    () => index.set('a', vanAt(1)),
    () => index.set('a', vanAt(1)),
    () => index.getOrInsert('b', vanAt(2)),
    () => index.delete('a'),
    () => index.clear(),
  ];
  for (const update of updates) {
    const { version } = index;
    update();
    assert.ok(index.version > version, `${update} leaves the version as it was.`);
  }
}

function staysOutOfVue(index: object): void {
  assert.equal(isReactive(reactive({ index }).index), false);
  assert.equal(ref(index).value, index);
}

function answersAsScan({ dynamize }: typeof imported, structure: typeof structures.kdTree): void {
  const index = dynamize(structure);
  for (let i = 0; i < 5000; i++) index.set(i % 3000, vanAt(i));
  for (let i = 0; i < 3000; i += 3) index.delete(i);
  const inside = [...index.values()].filter(({ x, y }) => x <= 40 && y <= 50);
  assert.deepEqual([index.size, index.query.count([0, 0], [40, 50])], [2000, inside.length]);
  for (const { DynError } of [imported, required]) {
    assert.equal(DynError.prototype.constructor.name, 'DynError');
    const isOurs = (error: unknown) => error instanceof DynError;
    assert.throws(() => index.set(0, { x: NaN, y: 0 }), isOurs);
    assert.throws(() => index.query.count([0], [0]), isOurs);
    assert.equal(isOurs(new Error()), false);
  }
}

const copies = Object.values(makeIndexes());
for (const [i, [name, index]] of Object.entries(makeIndexes()).entries()) {
  console.log(`Checking ${name}`);
  printsAsMap(index);
  assert.deepEqual(new Map(restore(copies[i], snapshot(index))), new Map(index));
  countsVersions(index);
  staysOutOfVue(index);
}

const point = (van: Van) => [van.x, van.y];
for (const core of [imported, required]) {
  answersAsScan(core, structures.kdTree);
  answersAsScan(core, kdTree({ dimensions: 2, point }));
}

const inBlocks = required.dynamize(kdTree({ dimensions: 2, point, metric: manhattan }));
assert.equal(inBlocks.set(0, { x: 3, y: 4 }).query.nearest([0, 0])[0].distance, 7);

assert.deepEqual({ ...whole }, { ...imported });
assert.equal(require('dyn'), required);

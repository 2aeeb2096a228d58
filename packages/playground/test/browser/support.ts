import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { dynamize } from '@dyn/core';
import { kdTree } from '@dyn/kd-tree';
import { followLink } from '../../src/scene/link';
import { updatesOf } from '../../src/scene/script';
import { withPage } from './chromium';

export const PAGE = pathToFileURL(join(__dirname, '..', '..', 'dist', 'index.html')).href;

/** A test on the built page, offline. */
export function pageTest(name, fragment, body, options = {}) {
  test(name, () =>
    withPage(PAGE, { offline: true, ...options }, async (page) => {
      await page.goto(`${PAGE}#${fragment}`);
      await page.locator('#sentence').waitFor();
      await body(page);
    }),
  );
}

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const shows = (page, selector, text) => page.locator(selector, { hasText: text }).waitFor();
export const atStep = (page, step) =>
  shows(page, '#position', `Step ${step.toLocaleString('en-US')} of`);

/** Where a spot of the plane is on the screen. */
export async function onScreen(page, x, y) {
  const box = await page.locator('.plane').boundingBox();
  return [box.x + (x * box.width) / 1000, box.y + (y * box.width) / 1000];
}

/** The scene in the address bar, once it has caught up. */
export async function linkedScene(page, pattern) {
  await page.waitForURL(pattern);
  return followLink(new URL(page.url()).hash).scene;
}

/** A plain index that has had a scene's updates, with none of the playground's model around it. */
export function libraryAt({ script, step, deletion }, method) {
  const structure = kdTree({ dimensions: 2, point: ({ x, y }) => [x, y] });
  const index = dynamize(structure, { method, deletion, bufferSize: 1, pace: 1 });
  for (const { type, item } of updatesOf(script).slice(0, step)) {
    if (type === 'insert') index.set(item.key, item);
    else index.delete(item.key);
  }
  return index;
}

function readSide(side) {
  const all = (selector) => [...side.querySelectorAll(selector)];
  const placeOf = (chip) =>
    `${chip.closest('.shelf').querySelector('h4').textContent} ${chip.closest('.bag')?.dataset.bag ?? ''}`;
  return {
    blocks: all('.block')
      .map((chip) => `${chip.dataset.block}: ${chip.textContent} in ${placeOf(chip)}`)
      .sort(),
    jobs: all('.bag .job')
      .map((chip) => `${chip.dataset.job}: ${chip.textContent} in ${placeOf(chip)}`)
      .sort(),
    cleanUp: side.querySelector('.clean-up')?.textContent.match(/\d+%/)[0],
  };
}

function sideFor({ blocks, jobs, cleanUp }) {
  const percent = (fraction) => `${Math.round(100 * fraction)}%`;
  const placeOf = ({ role, retiring, bag }) =>
    retiring ? `old ${role.toUpperCase()} ` : `${role.toUpperCase()} ${bag ?? ''}`;
  return {
    blocks: blocks.map((block) => `${block.id}: ${block.size} in ${placeOf(block)}`).sort(),
    jobs: jobs
      .filter(({ role }) => role !== 'stay')
      .map((job) => `${job.id}: ${percent(job.progress)} in ${placeOf(job)}`)
      .sort(),
    cleanUp: cleanUp ? percent(cleanUp.progress) : undefined,
  };
}

/** How many marks of a kind the plane draws. */
export const marksOn = (page, kind) =>
  page.$$eval(`.plane path.${kind}`, (paths) =>
    paths.reduce((sum, path) => sum + path.getAttribute('d').split('M').length - 1, 0),
  );

/** Compares both sets of bags, and the plane, with the library's own account. */
export async function assertShowsLibrary(page, scene) {
  await atStep(page, scene.step);
  for (const [id, method] of [
    ['#amortized', 'logarithmic'],
    ['#worst-case', 'worst-case'],
  ]) {
    const stats = libraryAt(scene, method).stats();
    assert.deepEqual(await page.$eval(id, readSide), sideFor(stats));
    if (method !== scene.method) continue;
    const drawn = await Promise.all(
      ['live', 'dummies', 'ghosts'].map((kind) => marksOn(page, kind)),
    );
    assert.deepEqual(drawn, [stats.size, stats.dummies, stats.ghosts]);
  }
}

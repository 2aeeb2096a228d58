// Mounts the components of docs/typescript.md and docs/views.md, as they stand on those pages.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { programs, project, runnable, write } from '../support.mjs';

const require = createRequire(join(project, 'package.json'));
const load = (path) => import(pathToFileURL(path));

const { Window } = await load(require.resolve('happy-dom'));
const window = new Window();
const { document, Element, SVGElement } = window;
Object.assign(globalThis, { window, document, Element, SVGElement });
globalThis.navigator ??= window.navigator;
globalThis.IS_REACT_ACT_ENVIRONMENT = true;

/** Each mounts a component, calls `onRender` as it renders, and returns a way to await a change. */
const FRAMEWORKS = {
  vue(component, element, onRender) {
    const { createApp, h, nextTick } = require('vue');
    createApp(() => h(component, { onVnodeUpdated: onRender })).mount(element);
    return async (change) => (change(), nextTick());
  },
  react(component, element, onRender) {
    const { act, createElement, Profiler, StrictMode } = require('react');
    const root = require('react-dom/client').createRoot(element);
    const profiled = createElement(Profiler, { id: '', onRender }, createElement(component));
    act(() => root.render(createElement(StrictMode, null, profiled)));
    return (change) => act(async () => change());
  },
};

function loadRecipe(framework, file = framework) {
  const { code } = programs.find(({ code }) => code.includes(`from '${framework}'`));
  return load(write(project, `recipes/${file}.mjs`, runnable(code)));
}

for (const [framework, mount] of Object.entries(FRAMEWORKS)) {
  const { Nearby, fleet, update = (change) => change(fleet) } = await loadRecipe(framework);

  const element = document.createElement('div');
  let renders = 0;
  const settle = mount(Nearby, element, () => renders++);

  describe(`the recipe for ${framework}`, () => {
    const shows = (title, text, wantedRenders, change) =>
      test(title, async () => {
        renders = 0;
        await settle(change);
        assert.deepEqual([element.textContent, renders], [`${text} vans are near`, wantedRenders]);
      });
    const batch = Array.from({ length: 1000 }, (_, i) => [i, [i, 0]]);
    const failHalfway = (index) => index.delete(0) && index.set(1, [NaN, 0]);

    shows('shows the first state', '1 of 2', 0, () => {});
    shows('follows a move', '2 of 2', 1, () => update((index) => index.set('van-2', [1, 1])));
    shows('follows a deletion', '1 of 1', 1, () => update((index) => index.delete('van-1')));
    shows('renders a batch once', '12 of 1001', 1, () => update((index) => index.load(batch)));
    shows('renders nothing for upkeep', '12 of 1001', 0, () => update((index) => index.compact()));
    shows('follows a failure', '11 of 1000', 1, () => assert.throws(() => update(failHalfway)));
    shows('follows clear', '0 of 0', 1, () => update((index) => index.clear()));
  });
}

test('React commits no render in the middle of which the index changed', async () => {
  const { act, createElement, Profiler, startTransition } = require('react');
  const { Nearby, fleet } = await loadRecipe('react', 'react-torn');
  const element = document.createElement('div');
  const commits = new Set();
  const onRender = () => commits.add(element.textContent);
  // It stands for an update that arrives while a transition has paused.
  const Interruption = () => void fleet.delete('van-1');
  const children = [Nearby, Interruption, Nearby].map((each) => createElement(each));
  const root = require('react-dom/client').createRoot(element);
  const page = createElement(Profiler, { id: '', onRender }, ...children);
  await act(async () => startTransition(() => root.render(page)));
  assert.deepEqual([...commits], ['0 of 1 vans are near'.repeat(2)]);
});

import { followLink } from '../../playground/src/scene/link';
import { SCENARIOS } from '../../playground/src/scene/scenarios';
import { placeFigures } from '../src/generator/figure-marks';
import { relink } from '../src/generator/links';
import { manualOf } from '../src/generator/manual';
import { sidebarOf } from '../src/generator/navigation';
import { REPOSITORY } from '../src/generator/routes';

const pages = manualOf(REPOSITORY);
const lessons = [...pages.keys()].filter((route) => /^course\/\d/.test(route));

test.each([
  ['[a](../../README.md#install)', '[a](./../index.md#install)'],
  ['[a](README.md)', '[a](./index.md)'],
  ['[a](../playground.md#links)', '[a](./../playground.md#links)'],
  ['[a](../playground.md#step=3)', '[a](./../playground/index.html#step=3)'],
  ['[a](../../.ci/run#L3)', '[a](./../source/_ci/run.md)'],
  ['[a](../../examples/)', '[a](./../source/examples/index.md)'],
  ['[a](https://example.com/b.md) `f[0](x)`', '[a](https://example.com/b.md) `f[0](x)`'],
  ['```js\nf[0](x);\n```', '```js\nf[0](x);\n```'],
])('in a lesson, %j becomes %j', (markdown, expected) => {
  expect(relink(REPOSITORY, 'docs/course/1.md', markdown).text).toBe(expected);
});

test('a figure is set beside its own section only', () => {
  const placed = placeFigures('## A\nOne.\n## B\nTwo.\n<!-- figure: f -->\n\n> **Figure.** Cap.\n');
  expect(placed.replace(/\s+/g, ' ')).toBe(
    '## A One. ## B <div class="idea"><div class="prose"> Two. </div><LiveFigure name="f"> Cap. </LiveFigure></div> ',
  );
});

test('the sidebar lists every page of the manual once, known to it or not', () => {
  const more = new Map([...pages, ['new.md', '# A `<b>` page']]);
  const items = sidebarOf(more).flatMap((group) => group.items);
  const manual = [...more.keys()].filter((route) => /^(?!source\/).*\.md$/.test(route));
  expect(new Set(items.map(({ link }) => link)).size).toBe(manual.length);
  expect(items).toHaveLength(manual.length);
  expect(items.at(-1)).toEqual({ text: 'A &lt;b> page', link: '/new.md' });
});

test.each(lessons)('%s has a figure, and every one is placed', (route) => {
  expect(pages.get(route)).toContain('<LiveFigure');
  expect(pages.get(route)).not.toContain('<!-- figure');
});

test('every scene that the manual names opens', () => {
  const scenes = [...pages.values()].join('\n').match(/#scenario=[\w&=.-]+/g);
  expect(scenes.length).toBeGreaterThan(7);
  expect(scenes.filter((scene) => followLink(scene).message)).toEqual([]);
});

test('every lesson that the playground names is there', () => {
  const named = Object.values(SCENARIOS).flatMap(({ lesson }) => lesson ?? []);
  expect(lessons).toEqual(expect.arrayContaining(named.map((name) => `course/${name}.md`)));
});

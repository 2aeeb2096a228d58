import { followLink } from '../../playground/src/scene/link';
import { SCENARIOS } from '../../playground/src/scene/scenarios';
import { withExponentsRaised } from '../src/generator/exponents';
import { placeFigures } from '../src/generator/figure-marks';
import { relink } from '../src/generator/links';
import { manualOf } from '../src/generator/manual';
import { sidebarOf } from '../src/generator/navigation';
import { REPOSITORY } from '../src/generator/routes';
import { sourcePage } from '../src/generator/source-page';

const pages = manualOf(REPOSITORY);
const lessons = [...pages.keys()].filter((route) => /^course\/\d/.test(route));

test.each([
  ['[a](../../README.md#install)', '[a](./../index.md#install)'],
  ['[a](README.md)', '[a](./index.md)'],
  ['[a](../playground.md#links)', '[a](./../playground-guide.md#links)'],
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

test('a new page goes beside its neighbour in the README’s table, or a page that links to it', () => {
  const groups = sidebarOf(
    new Map([
      [
        'index.md',
        '[z](./z.md)\n| [API](./api.md) |\n| [x](./x.md) |\n| [Queries](./queries.md) |',
      ],
      ['api.md', ''],
      ['queries.md', ''],
      ['testing.md', '[y](./more/y.md#top)'],
      ['more/y.md', '[z](./../z.md)'],
      ['x.md', ''],
      ['z.md', ''],
    ]),
  );
  expect(groups.map(({ items }) => items.map(({ link }) => link).join(' '))).toEqual([
    '/',
    '/api.md /x.md /queries.md',
    '/testing.md /more/y.md /z.md',
  ]);
});

test('no page has the name of a folder’s page, which a server that hides .html would confuse', () => {
  const names = [...pages.keys(), 'playground/index.md'].map((route) =>
    route.replace(/(\/index)?\.md$/, ''),
  );
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});

test('binary files are named, and get no page', () => {
  const listing = sourcePage(REPOSITORY, 'packages/snapshot/test/kept');
  expect(listing).toContain('- kdTree.v1.dyn (binary)');
  expect(listing).not.toContain('.dyn)');
});

test.each([
  ['10^6 and 2^i.', '10<sup>6</sup> and 2<sup>i</sup>.'],
  ['n^0.64. 1.5·10^-154', 'n<sup>0.64</sup>. 1.5·10<sup>-154</sup>'],
  ['O(log^(d−1) n), n^(1−1/d)', 'O(log<sup>d−1</sup> n), n<sup>1−1/d</sup>'],
  ['(2 − δ)^k, a ^ b', '(2 − δ)<sup>k</sup>, a ^ b'],
])('the exponents of %j are raised', (text, html) => {
  expect(withExponentsRaised(text)).toBe(html);
});

test.each([
  'index',
  'key',
  'block',
  'bag',
  'buffer',
  'deadline',
  'slot',
  'spent',
  'dummy',
  'theorem',
])(
  'the course defines “%s” no later than the paragraph after the one that first uses it',
  (term) => {
    const paragraphs = lessons
      .flatMap((route) =>
        pages
          .get(route)
          .replace(/\]\(.*?\)/g, '')
          .split(/\n\n+/),
      )
      .filter((text) => !/^(#|<|```|Next:)/.test(text));
    const firstWith = (pattern) =>
      paragraphs.findIndex((text) => new RegExp(pattern, 'i').test(text));
    expect([0, 1]).toContain(firstWith(`\\*\\*${term}[s.]?\\*\\*`) - firstWith(`\\b${term}s?\\b`));
  },
);

test.each(lessons)('%s has a figure, and every one is placed', (route) => {
  expect(pages.get(route)).toContain('<LiveFigure');
  expect(pages.get(route)).not.toContain('<!-- figure');
});

test('lesson 6 prints the names of deleted points, which no one could take for counts', () => {
  expect(pages.get('course/6-dummies.md')).toMatch(/^deleted .*\npoint \d/m);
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

import { namesOf } from '../src/generator/names';
import { withReferenceLinks } from '../src/generator/reference-links';

const table = (...names) => names.map((name) => `| \`${name}\` | Words |`).join('\n');
const page = (...lines) => lines.join('\n\n');

const reference = new Map([
  [
    'reference/new.md',
    page(
      '# dyn/new',
      '### grow()',
      '### shrink()',
      '### Other',
      '#### Properties',
      table('size', 'type'),
      '### Options',
      '#### Properties',
      table('size?', 'maxAge?', 'rate'),
      '### Code',
      '```ts\ntype Code =\n  | "TOO_OLD";\n```',
    ),
  ],
]);
const manual = new Map([
  ['a.md', page('# A', 'See `grow`, `grow`, `maxAge` and `TOO_OLD`.', table('grow', 'type'))],
  [
    'more/b.md',
    page(
      '# B',
      '```sh\n# `grow`\n```',
      'See [the `grow` page](./a.md).',
      '## Growing',
      '`grow(options)` grows.',
      '## `shrink`',
      '## Options',
      table('size', 'maxAge', 'rate', 'TOO_OLD'),
    ),
  ],
]);
const names = namesOf(manual, reference);

test.each([
  ['grow', 'growing', 'grow'],
  ['size', 'options', 'properties-1'],
  ['TOO_OLD', 'options', 'code'],
])('%s is defined under #%s, and declared under #%s', (name, definition, declaration) => {
  expect(names.get(name)).toMatchObject({
    definedIn: { route: 'more/b.md', anchor: definition },
    declaredIn: { anchor: declaration },
  });
});

test('a plain word is not taken for a member on its own evidence', () => {
  expect(names.has('type')).toBe(false);
});

test('an export is linked once in a page, and a member only where it is defined', () => {
  const [a, b] = withReferenceLinks(manual, names).values();
  expect(a).toBe(manual.get('a.md').replace('`grow`', '[`grow`](./reference/new.md#grow)'));
  expect(b).toContain('```sh\n# `grow`\n```\n\nSee [the `grow` page](./a.md).');
  expect(b).toContain('[`grow(options)`](./../reference/new.md#grow) grows.');
  expect(b).toMatch(/## `shrink`\s+In the reference: \[`shrink`\]\(.*#shrink\)/);
  expect(b).toContain('| [`maxAge`](./../reference/new.md#properties-1) |');
});

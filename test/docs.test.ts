// Runs the manual. Each `ts` block must type-check and run by itself, a line that ends in
// `// ⇒ value` must give that value, and a block after `<!-- output: FILE -->` must be what FILE prints.
// A `ts` block after `<!-- excerpt: FILE -->` is not run, and must be lines of FILE. In it, a line
// `// …` stands for any lines that are left out.
import { rangeTree } from '@dyn/range-tree';
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import {
  anchorLinksOf,
  anchorsOf,
  excerptsOf,
  linkedPathsOf,
  pages,
  programsOf,
  withScope,
} from '../scripts/manual.cjs';
import { root, runExample, runProgram, typeErrors } from './support';

const snippetsOf = (text) => programsOf(text).map(withScope);
const outputsOf = (text) => [...text.matchAll(/<!-- output: (\S+) -->\s*```text\n(.*?)^```$/gms)];

/** The stretches of an excerpt that its source lacks, or has in another order. */
function strayPartsOf(excerpt, source) {
  // Prettier lays an excerpt out anew, which changes its spaces, commas and semicolons.
  const wordsOf = (code) => (code.match(/\w+|[^\s,;]/g) ?? []).map((word) => ` ${word} `).join('');
  const whole = wordsOf(source);
  let end = 0;
  return excerpt.split(/^ *\/\/ …\n/m).filter((part) => {
    const start = whole.indexOf(wordsOf(part), end);
    if (start >= 0) end = start + wordsOf(part).length;
    return start < 0;
  });
}

test('an excerpt must have the words of its source, in their order', () => {
  const source = 'one\n  two(\n    three,\n  )\nfour\n';
  expect(strayPartsOf('// …\ntwo(three);\n// …\nfour\n', source)).toEqual([]);
  expect(strayPartsOf('one\nfour\n', source)).toEqual(['one\nfour\n']);
  expect(strayPartsOf('four\n// …\none\n', source)).toEqual(['one\n']);
  expect(strayPartsOf('tw\n', source)).toEqual(['tw\n']);
});

describe.each(pages)('%s', (page, text) => {
  for (const [i, code] of snippetsOf(text).entries())
    test(`code block ${i + 1} runs`, () => runProgram(code));

  for (const [, file, output] of outputsOf(text)) {
    test(`shows what ${file} prints`, () => expect(runExample(file).trim()).toBe(output.trim()));
  }

  for (const [file, excerpt] of excerptsOf(text)) {
    test(`quotes ${file} as it is`, () => {
      const source = readFileSync(join(root, file), 'utf8');
      expect(strayPartsOf(withScope(excerpt), source)).toEqual([]);
    });
  }

  test('has no program, excerpt or output that this test overlooks', () => {
    const count = (pattern) => text.match(pattern)?.length ?? 0;
    expect([...snippetsOf(text), ...excerptsOf(text)]).toHaveLength(count(/^\s*```ts\b/gm));
    expect(excerptsOf(text)).toHaveLength(count(/^\s*<!-- excerpt:/gm));
    expect(outputsOf(text)).toHaveLength(count(/^\s*<!-- output:/gm));
  });

  test('links only to headings that exist', () => {
    const texts = new Map(pages);
    const isDead = ([link, anchor]) => {
      const target = link ? texts.get(posix.join(posix.dirname(page), link)) : text;
      return target !== undefined && !anchorsOf(target).includes(anchor);
    };
    expect(anchorLinksOf(text).filter(isDead)).toEqual([]);
  });

  test('links only to files that exist', () => {
    expect(linkedPathsOf(page, text).filter((path) => !existsSync(join(root, path)))).toEqual([]);
  });
});

test('the manual has at most 53,000 words', () => {
  const texts = pages.filter(([page]) => page.startsWith('docs/')).map(([, text]) => text);
  expect(texts.join('\n').match(/\S+/g).length).toBeLessThanOrEqual(53_000);
});

test("the range tree's page gives the limits that the tree has", () => {
  const text = new Map(pages).get('docs/structures/range-tree.md');
  const rows = [...text.matchAll(/^\| +(\d) \| +[\d,]+ \| +([\d,]+) \| +([\d,]+) \|$/gm)];
  const sum = { value: () => 1, empty: () => 0, combine: (a, b) => a + b };
  expect(rows).toHaveLength(5);
  for (const [, dimensions, ...limits] of rows) {
    const limitWith = (aggregate) =>
      rangeTree({ dimensions: Number(dimensions), point: (at) => at, aggregate }).capacity.items;
    expect([undefined, sum].map((each) => limitWith(each).toLocaleString('en'))).toEqual(limits);
  }
});

test('every code block type-checks', () => {
  const files = pages.flatMap(([page, text]) =>
    snippetsOf(text).map((code, i) => [
      `${page.replaceAll('/', '-')}-${i + 1}.ts`,
      `${code}\nexport {};`,
    ]),
  );
  expect(typeErrors(Object.fromEntries(files))).toEqual([]);
});

test("each of the README's figures is in the section of the performance page that it links to", () => {
  const texts = new Map(pages);
  const sections = texts.get('docs/performance.md').split(/^(?=#+ )/m);
  const claims = texts
    .get('README.md')
    .split('\n')
    .filter((line) => /\d (ms|times)\b/.test(line));
  const strays = claims.flatMap((claim) => {
    const [, anchor] = /docs\/performance\.md#([\w-]+)/.exec(claim);
    const section = sections.find((each) => anchorsOf(each)[0] === anchor);
    const measured = section
      .match(/^\|.*/gm)
      .join()
      .match(/\d+(?:[.,]\d+)*/g);
    const figures = claim.match(/\d+(?:[.,]\d+)*(?=(?: to [\d.]+)? (?:ms|times)\b)/g);
    return figures.filter((figure) => !measured.includes(figure));
  });
  expect([claims.length > 0, strays]).toEqual([true, []]);
});

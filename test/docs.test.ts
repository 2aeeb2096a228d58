// Runs the manual. Each `ts` block must type-check and run by itself, a line that ends in
// `// ⇒ value` must give that value, and a block after `<!-- output: FILE -->` must be what FILE prints.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';
import {
  anchorLinksOf,
  anchorsOf,
  linksOf,
  pages,
  programsOf,
  withChecks,
  withScope,
} from '../scripts/manual.cjs';
import { root, runExample, typeErrors } from './support';

const requireAsExample = createRequire(join(root, 'examples', 'package.json'));
const snippetsOf = (text) => programsOf(text).map(withScope);
const outputsOf = (text) => [...text.matchAll(/<!-- output: (\S+) -->\s*```text\n(.*?)^```$/gms)];

function run(code) {
  const asserting = withChecks(code, 'check');
  const compilerOptions = { module: 'commonjs', target: 'es2022', esModuleInterop: true };
  const { outputText } = ts.transpileModule(asserting, { compilerOptions });
  const silent = { ...console, log: () => {}, table: () => {} };
  const AsyncFunction = (async () => {}).constructor;
  return new AsyncFunction('require', 'exports', 'check', 'console', outputText)(
    requireAsExample,
    {},
    (actual, expected) => expect(actual).toEqual(expected),
    silent,
  );
}

describe.each(pages)('%s', (page, text) => {
  for (const [i, code] of snippetsOf(text).entries())
    test(`code block ${i + 1} runs`, () => run(code));

  for (const [, file, output] of outputsOf(text)) {
    test(`shows what ${file} prints`, () => expect(runExample(file).trim()).toBe(output.trim()));
  }

  test('has no program or output that this test overlooks', () => {
    expect(snippetsOf(text)).toHaveLength(text.match(/^\s*```ts\b/gm)?.length ?? 0);
    expect(outputsOf(text)).toHaveLength(text.match(/^\s*<!-- output:/gm)?.length ?? 0);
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
    expect(linksOf(text).filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual(
      [],
    );
  });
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

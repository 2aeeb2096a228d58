// The pages of the manual and the programs in them. It is CommonJS so that jest can load it too.
const { readdirSync, readFileSync } = require('node:fs');
const { join, posix, sep } = require('node:path');

const root = join(__dirname, '..');

/** Each page, as `[path from the root, text]`, in the same form on every system. */
exports.pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((file) => join('docs', file)),
]
  .filter((page) => page.endsWith('.md'))
  .map((page) => [
    page.replaceAll(sep, '/'),
    readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n'),
  ]);

/** The `ts` blocks of a page, apart from its excerpts. Each is a whole program. */
exports.programsOf = (text) =>
  [...text.matchAll(/(?<!<!-- excerpt: \S+ -->\s*)^```ts\n(.*?)^```$/gms)].map(([, code]) => code);

// Otherwise every check of the programs would pass, by checking none.
if (!exports.pages.some(([, text]) => exports.programsOf(text).length > 0)) {
  throw new Error('No program was found in the manual.');
}

/** The files and folders that a page links to, each as a path from the root. */
exports.linkedPathsOf = (page, text) =>
  [...text.matchAll(/\]\((?![a-z]+:|#)([^)#]+)/g)].map(([, link]) =>
    posix.join(posix.dirname(page), link).replace(/\/$/, ''),
  );

/** Each `ts` block that follows `<!-- excerpt: FILE -->`, as `[file, code]`. */
exports.excerptsOf = (text) =>
  [...text.matchAll(/<!-- excerpt: (\S+) -->\s*```ts\n(.*?)^```$/gms)].map((all) => all.slice(1));

/** The links of a page to a heading, each as `[path, anchor]`. A playground scene has a `=`. */
exports.anchorLinksOf = (text) =>
  [...text.matchAll(/\]\((?![a-z]+:)([^)#]*)#([^)=]+)\)/g)].map(([, link, anchor]) => [
    link,
    anchor,
  ]);

/** The anchors that GitHub gives to the headings of a page. */
exports.anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );

/** The program with `dyn` and `dyn/NAME` imported as the separate packages `@dyn/NAME`. */
exports.withScope = (code) =>
  code.replace(/(?<=from ')dyn(\/[^']+)?(?=')/g, (_, subpath = '/core') => `@dyn${subpath}`);

/** The program with each line `actual; // ⇒ expected` turned into `check(actual, expected);`. */
exports.withChecks = (code, check) =>
  code.replace(/^(\s*)(\S.*); \/\/ ⇒ (.*)$/gm, `$1${check}($2, $3);`);

// The pages of the manual and the programs in them. It is CommonJS so that jest can load it too.
const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');

/** Each page, as `[path from the root, text]`. */
exports.pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((file) => join('docs', file)),
]
  .filter((page) => page.endsWith('.md'))
  .map((page) => [page, readFileSync(join(root, page), 'utf8')]);

/** The `ts` blocks of a page. Each is a whole program. */
exports.programsOf = (text) => [...text.matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code]) => code);

/** The program with `dyn` and `dyn/NAME` imported as the separate packages `@dyn/NAME`. */
exports.withScope = (code) =>
  code.replace(/(?<=from ')dyn(\/[^']+)?(?=')/g, (_, subpath = '/core') => `@dyn${subpath}`);

/** The program with each line `actual; // ⇒ expected` turned into `check(actual, expected);`. */
exports.withChecks = (code, check) =>
  code.replace(/^(\s*)(\S.*); \/\/ ⇒ (.*)$/gm, `$1${check}($2, $3);`);

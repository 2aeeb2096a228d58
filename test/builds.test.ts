// Looks at the built packages from a process of its own, since jest would load their source.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { exports as rootExports } from '../package.json';
import { root } from './support';

const withInternal = readdirSync(join(root, 'packages')).filter((name) =>
  existsSync(join(root, 'packages', name, 'src', 'internal.ts')),
);

/** What `inspect` returns in a plain Node process. It can use nothing but its arguments. */
function inNode(inspect, input) {
  const program = `Promise.resolve((${inspect})(${JSON.stringify(input)}, require, (path) => import(path)))
    .then((result) => console.log(JSON.stringify(result)))`;
  const options = { cwd: root, encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(process.execPath, ['--eval', program], options));
}

test('the CommonJS builds export plain properties, since a getter would slow every use', () => {
  const entries = [
    ...Object.keys(rootExports).map((subpath) => `dyn${subpath.slice(1)}`),
    ...withInternal.map((name) => `./dist/${name}/internal.cjs`),
  ];
  const getters = inNode(
    (entries, require) =>
      entries.flatMap((entry) =>
        Object.entries(Object.getOwnPropertyDescriptors(require(entry)))
          .filter(([, { get }]) => get)
          .map(([name]) => `${entry}: ${name}`),
      ),
    entries,
  );
  expect(getters).toEqual([]);
});

describe.each(withInternal)('the internal entry of %s', (name) => {
  test('is not exported by the root package', () => {
    expect(Object.keys(rootExports)).toContain(`./${name}`);
    expect(Object.keys(rootExports)).not.toContain(`./${name}/internal`);
  });

  test.each([`./dist/${name}`, `./packages/${name}/dist`])(
    'has the very values of the public entry, in %s',
    (folder) => {
      const shared = inNode(async (folder, require, load) => {
        const sharedNames = (index, internal) =>
          Object.keys(index).filter((key) => index[key] === internal[key]);
        return [
          sharedNames(require(`${folder}/index.cjs`), require(`${folder}/internal.cjs`)),
          sharedNames(await load(`${folder}/index.mjs`), await load(`${folder}/internal.mjs`)),
        ];
      }, folder);
      const names = new Set(Object.keys(jest.requireActual(`@dyn/${name}`)));
      expect(shared.map((each) => new Set(each))).toEqual([names, names]);
    },
  );
});

test("core's short names leave every operation right", () => {
  const args = [join('scripts', 'soak.mjs'), '--operations', '20000', '--seed', '0'];
  const output = execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  expect(output).toMatch(/^20000 operations .* all were right/);
});

test('no name of a built-in is shortened with the private ones: views work as built', () => {
  const program = `
    const { dynamize, viewOf } = require('./dist/core/index.cjs');
    const counter = { build: ({ length }) => length, queries: { count: { query: (n) => n, empty: () => 0, combine: (a, b) => a + b } } };
    const index = dynamize(counter).set('a', 1);
    const view = viewOf(index);
    index.clear();
    console.log(view.query.count(), view.get('a'), view[Symbol.dispose]());`;
  expect(execFileSync(process.execPath, ['-e', program], { cwd: root, encoding: 'utf8' })).toBe(
    '1 1 undefined\n',
  );
});

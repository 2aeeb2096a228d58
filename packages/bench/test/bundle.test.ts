import { bundleKdTree } from '../src/harness/bundle';

/** Just above the 31.4 kB that it weighs, to catch growth. The suite `bundle` has the goal, which is lower. */
const CEILING_KB = 31.5;

describe('a program that imports only dynamize and kdTree', () => {
  const { kilobytes } = bundleKdTree(__dirname);
  const { files } = bundleKdTree(__dirname, 'sources');

  test(`stays within ${CEILING_KB} kB gzipped`, () => {
    expect(kilobytes).toBeLessThanOrEqual(CEILING_KB);
  });

  test('holds nothing that it does not import', () => {
    const packages = new Set(files.map((file) => /packages\/([^/]+)\/src/.exec(file)?.[1]));
    expect(packages).toEqual(new Set(['core', 'geometry', 'kd-tree']));
    const optional = /helpers\/|port\.ts|\/(shapes|sorting)\/|(metrics|exact|random)\.ts/;
    expect(files.filter((file) => optional.test(file))).toEqual([]);
  });
});

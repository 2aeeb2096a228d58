import { compare, terminalProgress, terminalReport } from '@dyn/compare';
import { kdTree } from '@dyn/kd-tree';
import { CATALOGUE } from '../src/subjects/catalogue';
import { METHODS } from '../src/subjects/methods';
import { Scene } from '../src/subjects/scene';
import { counting } from './support';

const quickly = (options) => compare({ isolate: false, runs: 1, size: 300, ...options });
const methodsOf = ({ results }) => results.map(({ method }) => method);

describe('compare', () => {
  test.each(CATALOGUE.map(({ name }) => name))('runs %s under every method', async (structure) => {
    const comparison = await quickly({ structure, workload: 'sliding-window', size: 600 });
    expect(methodsOf(comparison)).toEqual(['worst-case', 'logarithmic', 'full-rebuild']);
    expect(comparison.answersChecked).toBeGreaterThan(100);
  });

  test('shows the self-balancing trees beside the methods, on the queries that all have', async () => {
    const methods = METHODS.filter((method) => method !== 'refresh');
    const comparison = await quickly({ methods, size: 100 });
    expect(methodsOf(comparison)).toEqual(methods);
    expect(comparison.queries).toEqual(['range', 'count']);
  });

  test('asks only counting queries under ghost deletion', async () => {
    expect(await quickly({ deletion: 'ghost' })).toMatchObject({
      deletion: 'ghost',
      queries: ['count'],
    });
  });

  test('judges by the frames given, and gives the options that were timed', async () => {
    const structure = { ...counting(), options: { bufferSize: 8, onEvent() {} } };
    const { results, recommendation, ...rest } = await quickly({
      structure,
      deletion: 'ghost',
      frame: 1e-9,
      updatesPerFrame: 200,
    });
    expect(rest).toMatchObject({ frame: 1e-9, updatesPerFrame: 200 });
    expect(results[0].frames).toMatchObject({ count: 5, recurring: { over: 5 } });
    expect(recommendation).toMatchObject({
      options: { bufferSize: 8, method: 'logarithmic', deletion: 'ghost' },
      code: "dynamize(structure, { bufferSize: 8, method: 'logarithmic', deletion: 'ghost' })",
    });
  });

  test('keeps a run small by default if every deletion rebuilds a block', async () => {
    const structure = { ...counting(), options: { deletion: 'rebuild' } };
    const options = { structure, workload: 'drain', methods: ['logarithmic'] };
    expect(await quickly({ ...options, size: undefined })).toMatchObject({
      items: 1000,
      notes: [expect.stringContaining('--size')],
    });
    expect(await quickly({ ...options, size: 1001 })).toMatchObject({ items: 1001, notes: [] });
  });

  test('leaves worst-case out, and says so, if builds cannot be spread', async () => {
    const comparison = await quickly({ structure: counting() });
    expect(methodsOf(comparison)).toEqual(['logarithmic', 'full-rebuild']);
    expect(comparison.notes).toEqual([expect.stringContaining('buildSteps')]);
    const capped = await quickly({ structure: { ...counting(), options: { maxBlockSize: 64 } } });
    expect(methodsOf(capped)).toContain('worst-case');
  });

  test('fails if the methods disagree, unless the difference is declared harmless', async () => {
    const broken = counting(Math.max);
    await expect(quickly({ structure: broken })).rejects.toMatchObject({
      code: 'DISAGREEMENT',
      message: expect.stringMatching(/logarithmic and full-rebuild disagree.*below/),
    });
    const structure = { ...broken, comparable: (count) => count >= 0 };
    expect((await quickly({ structure })).answersChecked).toBeGreaterThan(0);
  });

  test('samples the rows, or takes all that there are', async () => {
    const rows = Array.from({ length: 50 }, (_, i) => [i, i % 7, i % 3]);
    expect(await quickly({ rows, size: 20 })).toMatchObject({ items: 20, updates: 60 });
    expect(await quickly({ rows, size: 70 })).toMatchObject({
      items: 50,
      notes: ['There are only 50 items, not 70.'],
    });
  });

  test.each([
    ['one row', [[1, 2]]],
    ['one place', Array(40).fill([3, 3])],
    [
      'extreme values',
      [
        [1e308, -1e308],
        [-1e308, 1e308],
        [5e-324, 0],
      ],
    ],
  ])('reports only finite figures for %s', async (_, rows) => {
    const comparison = await quickly({ rows });
    expect(JSON.stringify(comparison)).not.toContain('null');
    expect(terminalReport(comparison, {})).not.toMatch(/NaN|undefined|∞/);
  });

  test('reports progress up to 1, and stops when aborted', async () => {
    const fractions = [];
    await quickly({ size: 20, onProgress: ({ fraction }) => fractions.push(fraction) });
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);

    const controller = new AbortController();
    const onProgress = () => controller.abort('enough');
    await expect(quickly({ onProgress, signal: controller.signal })).rejects.toBe('enough');
  });

  let loads = 0;
  test.each([
    [{ methods: ['refresh'] }, /--workload everything-moves$/],
    [{ workload: 'everything-moves', updatesPerFrame: 5 }, /each frame moves all items/],
    [{ workload: 'everything-moves', structure: counting() }, /must export move\(item, frame\)/],
    [{ frame: 0 }, /frame must be a number of milliseconds/],
    [{ updatesPerFrame: 0.5 }, /updatesPerFrame must be a whole number/],
    [{ sise: 3 }, /no option "sise"/],
    [{ size: 5_000_001 }, /from 1 to 5,000,000/],
    [{ methods: ['fast'] }, /worst-case, logarithmic/],
    [{ structure: 'b-tree' }, /no structure or module "b-tree".*kd-tree/],
    [
      {
        rows: [
          [1, 2],
          [1, NaN],
        ],
      },
      /rows\[1\] must be 2 finite numbers/,
    ],
    [{ structure: 'voronoi', rows: [[1, 2, 3]] }, /takes 2 numbers/],
    [{ structure: 'segment-tree', methods: ['local-kd'] }, /tree of points/],
    [{ structure: counting(), isolate: true }, /path of its module/],
    [{ structure: counting(), methods: ['worst-case'] }, /buildSteps.*maxBlockSize/],
    [{ structure: { ...counting(), queries: { below: [1] } } }, /argument lists/],
    [{ structure: { ...counting(), queries: { above: [[1]] } } }, /"above".*only below/],
    [{ structure: { ...counting(), items: () => loads++ } }, /differ each time/],
  ])('refuses bad options (%#)', (options, message) =>
    expect(quickly(options)).rejects.toMatchObject({
      code: 'INVALID_OPTIONS',
      message: expect.stringMatching(message),
    }),
  );
});

describe('where everything moves', () => {
  const workload = 'everything-moves';

  test.each(CATALOGUE.map(({ name }) => name))(
    'refresh agrees with set on %s',
    async (structure) => {
      const methods = ['refresh', 'logarithmic'];
      const { answersChecked, updates, results } = await quickly({
        structure,
        workload,
        methods,
        size: 40,
      });
      expect(answersChecked).toBe(4 * updates);
      expect(results[0].frames.count).toBe(updates);
    },
  );

  test('every item moves in every frame, and the rows that were given stay as they are', () => {
    const numbers = Float64Array.from({ length: 200 }, (_, i) => i);
    const scene = new Scene({ width: 2, numbers });
    const { point } = scene.accessor(2);
    let before = [];
    for (let frame = 0; frame < 40; frame++) {
      scene.moveTo(frame);
      const places = Array.from({ length: 100 }, (_, row) => String(point(row)));
      expect(places.filter((place, row) => place === before[row])).toEqual([]);
      before = places;
    }
    expect(numbers.every((value, i) => value === i)).toBe(true);
  });

  test("a user's items move in place, and each method is told in its own way", async () => {
    const seen = new Set();
    const structure = {
      structure: kdTree({ dimensions: 1, point: ({ x }) => (seen.add(x), [x]) }),
      items: [{ home: 0 }, { home: 1000 }],
      move: (item, frame) => (item.x = item.home + frame),
      queries: { count: [[[10], [1050]]] },
    };
    const comparison = await quickly({ structure, workload });
    expect(methodsOf(comparison)).toEqual(['refresh', 'worst-case', 'logarithmic']);
    expect([seen.size, comparison.answersChecked]).toEqual([2 * 101, 400]);
    expect(terminalReport(comparison, {})).toMatch(/Each update moves all/);
  });
});

describe('the terminal', () => {
  let comparison;
  beforeAll(async () => {
    comparison = await quickly({ title: 'a\x1b[2Jb', methods: ['worst-case', 'logarithmic'] });
    const costs = (spike) => Array.from({ length: 900 }, (_, x) => [x, x === 450 ? spike : 0.1]);
    Object.assign(comparison.results[0], { cost: costs(0.4), longestRecurring: 0.4, overFrame: 0 });
    Object.assign(comparison.results[1], { cost: costs(40), longestRecurring: 40, overFrame: 1 });
  });

  test('draws a flat line and a spike on one scale', () => {
    const report = terminalReport(comparison, { columns: 80 });
    expect(report).toMatch(/400 µs ┤▁{70}\n/);
    expect(report).toMatch(/ 40 ms ┤ {35}█\n/);
    expect(report).toMatch(/ 16 ms ┤·{35}█·{34}\n/);
  });

  test('shows frames raw and recurring, and ends with the recommendation and its code', () => {
    const report = terminalReport(comparison, {}).replaceAll('\n', ' ');
    const { advice, price, code } = comparison.recommendation;
    expect(report).toMatch(/Frames of 5 updates.* raw: .*\d\/180 .* recurring: .*\d\/180 /);
    expect(report).toContain(advice);
    expect(report.endsWith(`The price: ${price}    ${code}`)).toBe(true);
  });

  test('gets escape codes only if it has colours, and never from the data', () => {
    expect(terminalReport(comparison, {})).not.toContain('\x1b');
    const coloured = terminalReport(comparison, { isTTY: true, hasColors: () => true });
    expect(coloured).toContain('\x1b[32m');
    expect(coloured).not.toContain('\x1b[2J');
  });

  test.each([true, false])('shows progress only on a TTY (%s)', (isTTY) => {
    let written = '';
    terminalProgress({ isTTY, write: (text) => (written += text) })({ stage: 'x', fraction: 0.5 });
    expect(written).toEqual(isTTY ? expect.stringContaining('50%  x') : '');
  });
});

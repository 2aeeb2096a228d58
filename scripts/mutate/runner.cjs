// Runs single tests out of a bundle of test files. It has jest's `expect` and mocks without jest's
// start-up, which takes longer than most mutants live. It announces each step before taking it,
// so its parent knows which one failed or hangs.
const { createRequire } = require('node:module');

const fromJest = createRequire(require.resolve('jest'));
const mocks = new (fromJest('jest-mock').ModuleMocker)(globalThis);
const cpuSeconds = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
const tell = (message) => new Promise((resolve) => process.send(message, resolve));

let tests;
let scope;

function withEach(declare) {
  const each = (rows) => (name, body) => {
    const table = rows.every(Array.isArray) ? rows : rows.map((row) => [row]);
    table.forEach((row, i) => declare(`${name} #${i + 1}`, () => body(...row)));
  };
  return Object.assign(declare, { each });
}

function describe(name, body) {
  const outer = scope;
  scope = { before: [...outer.before], after: [...outer.after] };
  body();
  scope = outer;
}

function differ(original, mutant) {
  try {
    return !Object.is(original(), mutant());
  } catch {
    return true;
  }
}

Object.assign(globalThis, {
  // The probes that `probed` writes use these two.
  reached: [],
  differ,
  expect: fromJest('expect').expect,
  jest: mocks,
  describe: withEach(describe),
  test: withEach((name, body) => tests.push({ name, body, scope })),
  beforeAll: (hook, done) => scope.before.push(() => (done ??= Promise.resolve(hook()))),
  beforeEach: (hook) => scope.before.push(hook),
  afterEach: (hook) => scope.after.unshift(hook),
  // The process is killed instead.
  afterAll() {},
});

/** Without `steps`, runs all of `file`, and goes on after a failure. */
process.once('message', async ({ bundle, file, steps, seconds = Infinity }) => {
  const loaders = require(bundle);
  const loaded = {};
  function load(file) {
    [tests, scope] = [[], { before: [], after: [] }];
    loaders[file]();
    return tests;
  }
  const start = cpuSeconds();
  const all = steps ?? (loaded[file] = load(file)).map((_, index) => ({ file, index }));
  const loading = cpuSeconds() - start;
  const reachedByLoading = globalThis.reached;
  for (const step of all) {
    if (cpuSeconds() > seconds) return tell({ verdict: 'undecided' });
    await tell({ starting: step });
    const { name, body, scope } = (loaded[step.file] ??= load(step.file))[step.index];
    const [cpu, clock] = [cpuSeconds(), performance.now()];
    globalThis.reached = [...reachedByLoading];
    try {
      for (const part of [...scope.before, body, ...scope.after]) await part();
    } catch (error) {
      if (steps) return tell({ verdict: 'killed' });
      await tell({ failed: `${file}: ${name}: ${String(error).split('\n')[0]}` });
      continue;
    }
    if (steps) continue;
    const ids = globalThis.reached.flatMap((isReached, id) => (isReached ? [id] : []));
    const cost = { loading, cpu: cpuSeconds() - cpu, ms: performance.now() - clock };
    await tell({ passed: { ...step, ...cost, name, ids } });
  }
  await tell({ verdict: 'survived' });
});

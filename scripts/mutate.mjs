// Breaks core, join and snapshot in a random sample of small ways, and counts how many of these
// mutants their tests notice. A mutant that outlasts its seconds of CPU is reported as undecided.
// Usage: mutate.mjs [--seed S] [--size N] [--seconds N] [--jobs N] [--only 3,7-9] [--tests PATTERN]
import { build } from 'esbuild';
import { fork } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { drawSample, hash, listMutants, mutated, probed } from './mutate/mutants.mjs';
import { root } from './workspace.mjs';

const defaults = { seed: '1', size: '100', seconds: 'Infinity', jobs: '1', only: '', tests: '' };
const { values: options } = parseArgs({
  options: Object.fromEntries(
    Object.entries(defaults).map(([name, text]) => [name, { type: 'string', default: text }]),
  ),
});
const [size, seconds, jobs] = ['size', 'seconds', 'jobs'].map((name) => {
  if (Number(options[name]) >= 1) return Number(options[name]);
  console.error(`--${name} takes a number that is 1 or more, not "${options[name]}".`);
  process.exit(2);
});

const cache = join(root, 'node_modules', '.cache', 'mutate');
const runner = join(root, 'scripts', 'mutate', 'runner.cjs');
const filesIn = (part, ending) =>
  ['core', 'join', 'snapshot']
    .map((name) => join(root, 'packages', name, part))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((path) => path.endsWith(ending))
    .sort();
const testFiles = filesIn('test', '.test.ts').filter((path) => path.match(options.tests));

/** Bundles the test files with the source, as `edit` changes it. Each loads when it is asked for. */
async function bundleTests(name, edit, files = testFiles) {
  const quote = JSON.stringify;
  const loaders = files.map((path) => `${quote(path)}: () => require(${quote(path)})`);
  const load = ({ path }) => {
    const text = edit(readFileSync(path, 'utf8'), path);
    return { contents: text.replaceAll('__dirname', quote(dirname(path))), loader: 'ts' };
  };
  const outfile = join(cache, `${name}.cjs`);
  await build({
    stdin: { contents: `module.exports = { ${loaders} };`, resolveDir: root },
    plugins: [{ name: 'edit', setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, load) }],
    banner: { js: "'use strict';" },
    external: ['esbuild', 'fast-check', 'typescript'],
    outfile,
    bundle: true,
    platform: 'node',
    logLevel: 'error',
  });
  return outfile;
}

/** Gives a task to a new process. A crash counts as a failed test, and so does a hang. */
function run(task, listen = () => {}) {
  return new Promise((resolve) => {
    const child = fork(runner, {
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
    });
    let [step, timer] = [];
    const end = (verdict) => {
      clearTimeout(timer);
      child.removeAllListeners().kill('SIGKILL');
      resolve({ verdict, step });
    };
    child.on('close', () => end('killed')).send(task);
    child.on('message', (message) => {
      listen(message);
      if (message.verdict) return end(message.verdict);
      if (!message.starting) return;
      step = message.starting;
      clearTimeout(timer);
      timer = setTimeout(end, 6000 + 5 * (step.ms ?? 60_000), 'hung');
    });
  });
}

async function inParallel(items, work) {
  const queue = items.values();
  const takeTurns = async (_, job) => {
    for (const item of queue) await work(item, job);
  };
  await Promise.all(Array.from({ length: jobs }, takeTurns));
}

/** Runs a file's tests once, to learn the cost of each and which mutants it reaches. */
async function survey(file, job) {
  const inFile = (path) => sample.filter((mutant) => mutant.path === path);
  const edit = (text, path) => probed(text, inFile(path));
  const bundle = await bundleTests(`job-${job}`, edit, [file]);
  const saved = join(cache, `${hash(readFileSync(bundle) + readFileSync(runner))}.json`);
  if (existsSync(saved)) return JSON.parse(readFileSync(saved, 'utf8'));
  const sound = [];
  const { verdict } = await run({ bundle, file }, ({ passed, failed }) => {
    if (passed) sound.push(passed);
    if (failed) console.log(`Left out, since it fails with no mutant: ${failed}`);
  });
  if (verdict === 'survived') writeFileSync(saved, JSON.stringify(sound));
  else console.log(`Did not run to its end: ${file}`);
  return sound;
}

/** The tests that reach a mutant: cheap ones first, with an equal share of time for each file. */
function stepsFor({ id }) {
  const spent = {};
  const spend = ({ file, loading, cpu }) => (spent[file] = (spent[file] ?? loading) + cpu);
  return tests
    .filter(({ ids, isUnsound }) => ids.includes(id) && !isUnsound)
    .sort((a, b) => a.cpu - b.cpu)
    .map((test) => ({ test, turn: spend(test) }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ test }) => test);
}

async function judge(mutant, job) {
  const steps = stepsFor(mutant);
  if (steps.length === 0) return { verdict: 'unreached' };
  const edit = (text, path) => (path === mutant.path ? mutated(text, mutant) : text);
  const bundle = await bundleTests(`job-${job}`, edit);
  const { verdict, step } = await run({ bundle, steps, seconds });
  if (!step) return { verdict: 'undecided' };
  const test = steps.find(({ file, index }) => file === step.file && index === step.index);
  if (verdict === 'survived' || verdict === 'undecided') {
    return { verdict, note: `${steps.indexOf(test) + 1} of ${steps.length} tests` };
  }
  // A failure counts only if the test passes alone without the mutant.
  test.isUnsound ??= (await run({ bundle: intact, steps: [test] })).verdict !== 'survived';
  if (test.isUnsound) return judge(mutant, job);
  return { verdict, note: `${relative(root, test.file)}: ${test.name}` };
}

const mutants = await listMutants(filesIn('src', '.ts'), cache);
const sample = drawSample(mutants, options.seed, size);
console.log(`Seed ${options.seed}: ${sample.length} of ${mutants.length} mutants.`);
const intact = await bundleTests('intact', (text) => text);
const tests = [];
await inParallel(testFiles, async (file, job) => tests.push(...(await survey(file, job))));
const chosen = options.only.split(',').flatMap((range) => {
  const [first, last = first] = range.split('-').map(Number);
  return sample.filter(({ id }) => !range || (id >= first && id <= last));
});
const counts = { killed: 0, hung: 0, survived: 0, unreached: 0, undecided: 0 };
await inParallel(chosen, async (mutant, job) => {
  const { verdict, note = 'no test' } = await judge(mutant, job);
  const brief = (code) => code.replace(/\s+/g, ' ').slice(0, 90);
  const { id, path, line, original, replacement } = mutant;
  counts[verdict]++;
  console.log(`${id} ${verdict} ${relative(root, path)}:${line} (${note})`);
  console.log(`    ${brief(original)}  →  ${brief(replacement)}`);
});
console.log(`The tests noticed ${counts.killed + counts.hung} of ${chosen.length}:`, counts);

// Lists the mutants that Stryker would make, draws a sample, and writes them into source text.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm } from '../workspace.mjs';

const INSTRUMENTER = '@stryker-mutator/instrumenter';

export const hash = (text) => createHash('sha256').update(text).digest('hex');

/** Stryker is 25 MB that nothing else needs, so it is installed in `folder` on first use. */
export async function listMutants(paths, folder) {
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(folder, 'node_modules', INSTRUMENTER))) {
    npm(['install', '--prefix', folder, '--ignore-scripts', `${INSTRUMENTER}@9.6.1`], folder);
  }
  const entry = createRequire(join(folder, 'package.json')).resolve(INSTRUMENTER);
  const { Instrumenter } = await import(pathToFileURL(entry).href);
  const silent = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };
  const texts = new Map(paths.map((path) => [path, readFileSync(path, 'utf8')]));
  const { mutants } = await new Instrumenter(silent).instrument(
    paths.map((name) => ({ name, content: texts.get(name), mutate: true })),
    // An excluded mutant is still listed, and Stryker is spared the work of placing it.
    { plugins: null, ignorers: [], excludedMutations: { includes: () => true } },
  );
  return mutants.map(({ fileName: path, location, mutatorName: kind, replacement }) => {
    const lines = texts.get(path).split('\n');
    const offset = ({ line, column }) => [...lines.slice(0, line), ''].join('\n').length + column;
    const [start, end] = [offset(location.start), offset(location.end)];
    const original = texts.get(path).slice(start, end);
    return { path, line: location.start.line + 1, start, end, kind, original, replacement };
  });
}

export function drawSample(mutants, seed, size) {
  return mutants
    .map((mutant, i) => ({ mutant, lot: hash(`${seed} ${i}`) }))
    .sort((a, b) => (a.lot < b.lot ? -1 : 1))
    .slice(0, size)
    .map(({ mutant }, i) => ({ ...mutant, id: i + 1 }));
}

const isCase = ({ original }) => /^(case\b|default:)/.test(original);
// Brackets around a part of `a?.b.c` would change where it stops.
const isChain = ({ kind }) => kind === 'OptionalChaining';
const isBlock = ({ kind }) => kind === 'BlockStatement';
const hasEffects = (code) => /[\w>\]).!]\(|`|\+\+|--|[^=!<>]=[^=]|<<=|>>=|yield|await/.test(code);

export function mutated(text, mutant) {
  const { start, end, replacement } = mutant;
  const isBare = isBlock(mutant) || isCase(mutant) || isChain(mutant);
  return text.slice(0, start) + (isBare ? replacement : `(${replacement})`) + text.slice(end);
}

/** The span that a mutant's probe surrounds, and the code before and after it. */
function probeOf(mutant) {
  const { id, start, end, kind, original, replacement } = mutant;
  const note = `reached[${id}] = 1`;
  const after = (pattern) => start + original.match(pattern)[0].length;
  if (isBlock(mutant)) return [start + 1, end - 1, `${note};`, ''];
  if (isCase(mutant)) return [after(/^[^]*?:\s/), end, `${note};`, ''];
  if (isChain(mutant)) return [after(/^[([.]*/), after(/^[([.]*\w+/), `(${note}, `, ')'];
  if (kind === 'ArrowFunction') {
    return [start, end, `((f) => (...args) => (${note}, f(...args)))(`, ')'];
  }
  if (!/Conditional|Operator/.test(kind) || hasEffects(original)) {
    return [start, end, `(${note}, `, ')'];
  }
  // Where both can be tried, only a test in which they differ can notice the mutant.
  const compare = `reached[${id}] ||= differ(() => (${original}), () => (${replacement}))`;
  return [start, end, `(${compare}, `, ')'];
}

/** The text with probes that note which of `mutants` a test reaches. */
export function probed(text, mutants) {
  const probes = mutants.map(probeOf).sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  const characters = text.split('');
  for (const [start, end, before, after] of probes.reverse()) {
    characters[start] = before + characters[start];
    characters[end - 1] += after;
  }
  return characters.join('');
}

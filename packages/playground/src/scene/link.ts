// A scene as the fragment of a URL: a scenario, and whatever differs from its opening scene.

import * as z from 'zod/mini';
import { DEFAULT_SCENARIO, openingScene, SCENARIOS, WAY_IN } from './scenarios';
import { DELETIONS, DELTA, METHODS, SCALES, SPEEDS, STRUCTURES, type Scene } from './scene';
import { MOST_STEPS, SIDE, stepsIn, updatesOf, type Command, type Run } from './script';

export const LONGEST_LINK = 4000;

const LETTERS: Record<Run['verb'], string> = { insert: 'i', sweep: 's', delete: 'd', mix: 'm' };

function wordFor(command: Command): string {
  if (command.verb === 'put') return `p${command.x}-${command.y}`;
  if (command.verb === 'take') return `t${command.key}`;
  return LETTERS[command.verb] + command.count;
}

const namesOf = <Name extends string>(table: Record<Name, unknown>) => Object.keys(table) as Name[];

function commandFor(word: string): Command {
  const [first, second] = word.slice(1).split('-').map(Number);
  if (word[0] === 'p') return { verb: 'put', x: first, y: second };
  if (word[0] === 't') return { verb: 'take', key: first };
  return { verb: namesOf(LETTERS).find((verb) => LETTERS[verb] === word[0])!, count: first };
}

const text = (pattern: RegExp) => z.string().check(z.regex(pattern));
const split = (separator: string) =>
  z.transform((list: string) => (list === '' ? [] : list.split(separator)));
const number = (min: number, max: number, pattern = /^\d+$/) =>
  z.pipe(text(pattern), z.coerce.number<string>().check(z.gte(min), z.lte(max)));

const coordinate = number(0, SIDE);
const command = z
  .pipe(text(/^([isdmt][1-9]\d*|p\d+-\d+)$/), z.transform(commandFor))
  .check(z.refine((parsed) => parsed.verb !== 'put' || Math.max(parsed.x, parsed.y) <= SIDE));

const fields = z.strictObject({
  scenario: z.enum(namesOf(SCENARIOS)),
  structure: z.enum(namesOf(STRUCTURES)),
  method: z.enum(namesOf(METHODS)),
  deletion: z.enum(namesOf(DELETIONS)),
  delta: number(DELTA.min, DELTA.max, /^0\.\d+$/),
  script: z.pipe(split('.'), z.array(command)),
  step: number(0, MOST_STEPS),
  speed: number(0, Infinity).check(z.refine((speed) => SPEEDS.includes(speed))),
  scale: z.enum(SCALES),
  block: number(1, Number.MAX_SAFE_INTEGER),
  range: z
    .pipe(
      split('-'),
      z.pipe(z.array(z.string()), z.tuple([coordinate, coordinate, coordinate, coordinate])),
    )
    .check(z.refine(([minX, minY, maxX, maxY]) => minX <= maxX && minY <= maxY)),
});

function textsOf(scene: Scene): Record<string, string> {
  const { script, range, block, ...plain } = scene;
  return {
    ...Object.fromEntries(Object.entries(plain).map(([name, value]) => [name, String(value)])),
    script: script.map(wordFor).join('.'),
    block: block?.toString() ?? '',
    range: range?.join('-') ?? '',
  };
}

export function linkTo(scene: Scene): string {
  const opening = textsOf(openingScene(scene.scenario));
  const changes = Object.entries(textsOf(scene)).filter(([name, value]) => value !== opening[name]);
  return `#${new URLSearchParams([['scenario', scene.scenario], ...changes])}`;
}

/** Why no link can hold a script, if none can. It leaves room for the rest of a scene. */
export function excessOf(script: Scene['script']): string | undefined {
  if (stepsIn(script) > MOST_STEPS) return `a scene has at most ${MOST_STEPS} steps`;
  if (script.map(wordFor).join('.').length <= LONGEST_LINK - 250) return undefined;
  return `a link has at most ${LONGEST_LINK} characters`;
}

/** Throws a `RangeError` that says what is wrong with the link. */
function parse(fragment: string): Scene {
  if (fragment.length > LONGEST_LINK) {
    throw new RangeError(`a link has at most ${LONGEST_LINK} characters`);
  }
  const given = Object.fromEntries(new URLSearchParams(fragment.replace(/^#/, '')));
  // An empty range takes away the one that the scenario opens with.
  const { range, ...others } = given;
  const result = z.partial(fields).safeParse(range === '' ? others : given);
  if (!result.success) {
    const [issue] = result.error.issues;
    if (issue.code === 'unrecognized_keys') {
      throw new RangeError(`there is no setting “${clipped(issue.keys[0])}”`);
    }
    const name = String(issue.path[0]);
    throw new RangeError(`“${clipped(given[name])}” is not a valid ${name}`);
  }

  const { data } = result;
  const opening = openingScene(data.scenario ?? DEFAULT_SCENARIO);
  const script = data.script ?? opening.script;
  const excess = excessOf(script);
  if (excess) throw new RangeError(excess);
  const steps = updatesOf(script).length;
  const step = data.step ?? Math.min(opening.step, steps);
  if (step > steps) throw new RangeError(`step ${step} is past the last one, ${steps}`);
  return { ...opening, ...data, step, ...(range === '' && { range: undefined }) };
}

const clipped = (value: string): string => (value.length > 40 ? `${value.slice(0, 40)}…` : value);

/** The scene of a link. A damaged link gives the default scene, and a message. */
export function followLink(fragment: string): { scene: Scene; message?: string } {
  if (/^#?$/.test(fragment)) return { scene: openingScene(WAY_IN) };
  try {
    return { scene: parse(fragment) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = `This link is damaged: ${error.message}. Here is the default scene instead.`;
    return { scene: openingScene(DEFAULT_SCENARIO), message };
  }
}

// Methods run in different processes, so their answers are compared by fingerprint. A fingerprint
// ignores what may rightly depend on how items fall into blocks: the order of a list, the rounding
// of a sum, and which of several equally distant neighbours made the cut.

const ROUNDING = 1e-9;

/**
 * `values` is how many the answer holds, and `shape` a hash of all but the finite numbers.
 * `exact` is a hash of those, and settles the matter unless some of them are `fractions`.
 */
export type Fingerprint = [
  values: number,
  shape: number,
  exact: number,
  fractions: number,
  sum: number,
  magnitude: number,
];

export const FINGERPRINT_LENGTH = 6;

export function agree(a: Fingerprint, b: Fingerprint): boolean {
  const [, shape, exact, fractions, sum, magnitude] = a;
  const [, otherShape, otherExact, otherFractions, otherSum, otherMagnitude] = b;
  if (shape !== otherShape) return false;
  if (exact === otherExact) return true;
  if (fractions + otherFractions === 0) return false;
  const gap = Math.max(Math.abs(sum - otherSum), Math.abs(magnitude - otherMagnitude));
  return gap <= ROUNDING * Math.max(1, magnitude);
}

/** Reads one from a list of them laid end to end. */
export function fingerprintAt(list: Float64Array, i: number): Fingerprint {
  return [...list.subarray(i * FINGERPRINT_LENGTH, (i + 1) * FINGERPRINT_LENGTH)] as Fingerprint;
}

/** An object among `items` is known by its position, whatever it holds or refers to. */
export function fingerprinter(items: readonly unknown[]): (answer: unknown) => Fingerprint {
  const positions = new Map<unknown, number>();
  items.forEach((item, position) => isObject(item) && positions.set(item, position));
  const float = new Float64Array(1);
  const words = new Int32Array(float.buffer);

  return (answer) => {
    const print = { values: 0, shape: 0, exact: 0, fractions: 0, sum: 0, magnitude: 0 };
    const ancestors = new Set<object>();
    const note = (hash: number) => (print.shape = (print.shape + hash) | 0);

    function addNumber(value: number, path: number): void {
      // Adding 0 turns -0 into 0.
      float[0] = value + 0;
      note(mix(path, 1));
      print.exact = (print.exact + mix(mix(path, words[0]), words[1])) | 0;
      if (!Number.isSafeInteger(value)) print.fractions++;
      print.sum += value;
      print.magnitude += Math.abs(value);
    }

    function addMembers(value: object, path: number): void {
      if (value instanceof Date) return add(value.toJSON(), path);
      if (Symbol.iterator in value) {
        for (const element of value as Iterable<unknown>) add(element, mix(path, 2));
      } else if ('item' in value && 'distance' in value) {
        add(value.distance, path);
      } else {
        for (const [name, member] of Object.entries(value)) add(member, mixText(path, name));
      }
    }

    function add(value: unknown, path: number): void {
      print.values++;
      if (Number.isFinite(value)) return addNumber(value as number, path);
      if (!isObject(value)) return void note(mixText(path, typeof value + String(value)));
      if (positions.has(value)) return void note(mix(mix(path, 3), positions.get(value)!));
      note(mix(path, 4));
      if (ancestors.has(value)) return;
      ancestors.add(value);
      addMembers(value, path);
      ancestors.delete(value);
    }

    add(answer, 0);
    return [print.values, print.shape, print.exact, print.fractions, print.sum, print.magnitude];
  };
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function mix(hash: number, word: number): number {
  const once = Math.imul((hash + 0x632be5ab) ^ word, 0x2c1b3c6d);
  const twice = Math.imul(once ^ (once >>> 15), 0x297a2d39);
  return twice ^ (twice >>> 15);
}

function mixText(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

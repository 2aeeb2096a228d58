import { parseArgs } from 'node:util';

export interface Flags {
  suites: string[];
  /** Takes the place of each suite's main size. */
  size?: number;
  /** Runs only the cases whose label holds this text. */
  case?: string;
  /** Runs only the contenders with these names. */
  only?: string[];
  rounds?: number;
  /** Runs only the cases that have targets, and the contenders that those name. */
  targets?: boolean;
  /** Frames are played by the CommonJS build. */
  commonjs?: boolean;
}

export function parseFlags(): Flags {
  const { values, positionals } = parseArgs({
    options: {
      size: { type: 'string' },
      case: { type: 'string' },
      only: { type: 'string', multiple: true },
      rounds: { type: 'string' },
      commonjs: { type: 'boolean' },
      targets: { type: 'boolean' },
    },
    allowPositionals: true,
  });
  const [size, rounds] = (['size', 'rounds'] as const).map((name) => {
    if (values[name] === undefined) return undefined;
    const count = Number(values[name]);
    if (Number.isInteger(count) && count > 0) return count;
    console.error(`--${name} must be a positive integer, not "${values[name]}".`);
    return process.exit(1);
  });
  return { ...values, suites: positionals, size, rounds };
}

// No flag is offered on trust. Each hint is tried on the file, completed if it leads to a further
// question, and left out if it leads nowhere.

import { attempt, Refusal, type Advice, type Flags, type Hint } from './common/choice';

/** Reads the file with more flags, and throws a `Refusal` if that fails. */
export type Trial = (flags: Flags) => unknown;

const MOST_TRIED = 12;
const MOST_OFFERED = 6;

/** The advice as a sentence, if any of its hints works. It ends in a flag, so it has no full stop. */
export function worded({ opening, hints }: Advice, trial: Trial): string | undefined {
  const offers = working(hints, {}, trial).map(({ flags, condition }) =>
    condition ? `${commandLine(flags)} ${condition},` : commandLine(flags),
  );
  const choice = [...new Set(offers)].join(' or ').replace(/,$/, '');
  return offers.length > 0 ? `${opening} ${choice}` : undefined;
}

function working(hints: readonly Hint[], earlier: Flags, trial: Trial): Hint[] {
  const found: Hint[] = [];
  for (const { flags: own, condition } of hints.slice(0, MOST_TRIED)) {
    // A question that comes up again was not settled by its flag.
    if (found.length >= MOST_OFFERED || Object.keys(own).some((flag) => flag in earlier)) continue;
    const flags = { ...earlier, ...own };
    const outcome = attempt(() => trial(flags));
    const completed =
      outcome instanceof Refusal ? working(outcome.advice?.hints ?? [], flags, trial) : [{ flags }];
    found.push(
      ...completed.map((hint: Hint) => ({ ...hint, condition: hint.condition ?? condition })),
    );
  }
  return found.slice(0, MOST_OFFERED);
}

function commandLine({ structure, ...flags }: Flags): string {
  return Object.entries({ ...flags, structure: structure?.structure })
    .filter(([, value]) => value !== undefined)
    .map(([flag, value]) => `--${flag} ${quoted(String(value))}`)
    .join(' ');
}

/** Double quotes serve every shell, unless one of them would act on the text inside. */
export function quoted(text: string): string {
  if (/^[\p{L}\p{N}_.,/°-]+$/u.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`;
}

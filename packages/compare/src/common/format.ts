const rounded = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const countOf = (count: number): string => Math.round(count).toLocaleString('en');

export const plural = (count: number, noun: string): string =>
  `${countOf(count)} ${noun}${count === 1 ? '' : 's'}`;

export const rateOf = rounded;

export function timeOf(milliseconds: number): string {
  if (milliseconds >= 999.5) return `${rounded(milliseconds / 1000)} s`;
  if (milliseconds >= 0.9995) return `${rounded(milliseconds)} ms`;
  return `${rounded(Math.round(milliseconds * 1e5) / 100)} µs`;
}

export function bytesOf(bytes: number): string {
  if (bytes >= 999.5e6) return `${rounded(bytes / 1e9)} GB`;
  return bytes >= 999.5e3 ? `${rounded(bytes / 1e6)} MB` : `${rounded(bytes / 1e3)} kB`;
}

export function listOf(words: readonly string[], conjunction: 'and' | 'or'): string {
  const last = words.at(-1) ?? '';
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} ${conjunction} ${last}` : last;
}

/** Users' text without the control characters that would act on a terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

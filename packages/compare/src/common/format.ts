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

/** Characters that act on a terminal, or that reorder or break the line around them. */
const CONTROLS = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

export const printable = (text: string): string => text.replace(CONTROLS, '\uFFFD');

/** `JSON.stringify` leaves most of them as they are. Escaped, they parse to the same text. */
export const printableJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    CONTROLS,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

import type { Value } from './value';

const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const ANGLE = new RegExp(
  `^([NSEW+-]?) ?${PART}(?:(?: ?° ?|[ :])${PART}(?:(?: ?['′’] ?|[ :])${PART})?)?` +
    ` ?(?:°|["”]|['′’]{1,2})? ?([NSEW]?)$`,
);

/** Degrees from 48°51'24"N, N 48 51.4, -12.05° and the like. */
export function readAngle(text: string): Value | string | undefined {
  const match = /[°NSEW]/.test(text) && ANGLE.exec(text);
  if (!match || (match[1] && match[5])) return undefined;
  const side = match[1] || match[5];
  const parts = match.slice(2, 5).filter((part) => part !== undefined);
  const [degrees, minutes = 0, seconds = 0] = parts.map((part) => Number(part.replace(',', '.')));
  const size = degrees + minutes / 60 + seconds / 3600;
  const axis = /[NS]/.test(side) ? 1 : /[EW]/.test(side) ? 0 : undefined;
  const hasInnerFraction = parts.slice(0, -1).some((part) => /\D/.test(part));
  const most = axis === undefined ? Infinity : [360, 90][axis];
  if (hasInnerFraction || minutes >= 60 || seconds > 60 || size > most) {
    return 'an angle that does not exist';
  }
  return { value: /[SW-]/.test(side) ? -size : size, axis };
}

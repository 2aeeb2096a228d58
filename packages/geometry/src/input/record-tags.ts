// The record tags that the bundled structures share, each with the rows that it allows. Rows from a
// snapshot go into a build without passing through `set`, so these rules refuse what `set` could not
// have made. Saved files hold the tags, so their spelling is fixed.

export const POINT_TAG = 'point';
export const BOX_TAG = 'box';
export const INTERVAL_TAG = 'interval';
export const PLACE_TAG = 'place';
export const GEO_BOX_TAG = 'geo box';
export const HALF_PLANE_TAG = 'half-plane';
/** What `withRange` appends to a tag, as it appends a coordinate to a row. */
export const IN_A_RANGE = ' in a range';

type RowRule = (numbers: Float64Array, at: number, width: number) => boolean;

const isPoint: RowRule = (numbers, at, width) => {
  for (let i = at; i < at + width; i++) if (!Number.isFinite(numbers[i])) return false;
  return true;
};

const isBox: RowRule = (numbers, at, width) => {
  const half = width >> 1;
  for (let i = at; i < at + half; i++) if (!(numbers[i] <= numbers[i + half])) return false;
  return true;
};

const isPlace: RowRule = (numbers, at) =>
  Math.abs(numbers[at] ** 2 + numbers[at + 1] ** 2 + numbers[at + 2] ** 2 - 1) < 1e-9 &&
  Math.abs(numbers[at + 3]) <= 180 &&
  Math.abs(numbers[at + 4]) <= 90;

const isGeoBox: RowRule = (numbers, at, width) =>
  isBox(numbers, at, width) &&
  Math.abs(numbers[at]) <= 180 &&
  numbers[at + 2] <= numbers[at] + 360 &&
  numbers[at + 1] >= -90 &&
  numbers[at + 3] <= 90;

const isHalfPlane: RowRule = (numbers, at, width) =>
  isPoint(numbers, at, width) && (numbers[at] !== 0 || numbers[at + 1] !== 0);

function ruleFor(tag: string): RowRule | undefined {
  switch (tag) {
    case POINT_TAG:
      return isPoint;
    case BOX_TAG:
    case INTERVAL_TAG:
      return isBox;
    case PLACE_TAG:
      return isPlace;
    case GEO_BOX_TAG:
      return isGeoBox;
    case HALF_PLANE_TAG:
      return isHalfPlane;
  }
  if (!tag.endsWith(IN_A_RANGE)) return undefined;
  const inner = ruleFor(tag.slice(0, -IN_A_RANGE.length));
  return (numbers, at, width) =>
    Number.isFinite(numbers[at + width - 1]) && (inner?.(numbers, at, width - 1) ?? true);
}

/** The first row that no item can have under this tag, if there is one. */
export function findUnfitRow(
  tag: string,
  numbers: Float64Array,
  width: number,
): Float64Array | undefined {
  const isFit = ruleFor(tag);
  for (let at = 0; isFit && at < numbers.length; at += width) {
    if (!isFit(numbers, at, width)) return numbers.subarray(at, at + width);
  }
  return undefined;
}

/**
 * The position of the first such record, or -1. A point's record is its item with the value for an
 * aggregate.
 */
export function findUnfitRecord(tag: string, records: readonly unknown[]): number {
  if (tag.replaceAll(IN_A_RANGE, '') !== POINT_TAG) return -1;
  return records.findIndex((record) => !('item' in Object(record) && 'value' in Object(record)));
}

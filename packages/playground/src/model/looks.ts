/** A block is told from the others by its colour and its shape together. */
export interface Look {
  readonly color: number;
  readonly shape: number;
}

export const COLOR_COUNT = 7;
export const SHAPE_COUNT = 5;

/** A look that no other block has, in the colour that the fewest points have. */
export function freeLook(others: readonly { look: Look | undefined; size: number }[]): Look {
  const points = new Array<number>(COLOR_COUNT).fill(0);
  const taken = new Set<number>();
  for (const { look, size } of others) {
    if (!look) continue;
    points[look.color] += size;
    taken.add(look.color * SHAPE_COUNT + look.shape);
  }
  const colors = [...points.keys()].sort((a, b) => points[a] - points[b]);
  for (const color of colors) {
    for (let i = 0; i < SHAPE_COUNT; i++) {
      // Each colour starts at another shape, so that large blocks differ in both.
      const shape = (color + i) % SHAPE_COUNT;
      if (!taken.has(color * SHAPE_COUNT + shape)) return { color, shape };
    }
  }
  return { color: colors[0], shape: 0 };
}

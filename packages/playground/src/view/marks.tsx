import { useMemo } from 'preact/hooks';
import type { Look } from '../model/looks';
import type { Range } from '../scene/scene';

/** SVG path data for a mark of radius `r`, as one subpath. */
export type Mark = (x: number, y: number, r: number) => string;

const circle: Mark = (x, y, r) =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Corners are in tenths of the radius. */
function polygon(...corners: [number, number][]): Mark {
  return (x, y, r) =>
    `M${corners.map(([dx, dy]) => `${x + Math.round(dx * r) / 10} ${y + Math.round(dy * r) / 10}`).join('L')}z`;
}

export const SHAPES: Mark[] = [
  circle,
  polygon([-9, -9], [9, -9], [9, 9], [-9, 9]),
  polygon([0, -14], [12, 8], [-12, 8]),
  polygon([0, -13], [13, 0], [0, 13], [-13, 0]),
  polygon([0, 14], [12, -8], [-12, -8]),
];

export const ring = circle;
export const cross: Mark = (x, y, r) =>
  `M${x - r} ${y - r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`;

export const rectOf = ([x, y, maxX, maxY]: Range) => ({ x, y, width: maxX - x, height: maxY - y });

/** The palette is in the style sheet. */
export const colorOf = (look: Look | undefined): string =>
  look ? `var(--block-${look.color})` : 'var(--ghost)';

/** A block's mark as the plane draws it. Without a look, it is a ghost's. */
export function Swatch({ look }: { look: Look | undefined }) {
  return useMemo(
    () => (
      <svg class="swatch" viewBox="-7 -7 14 14" aria-hidden="true" style={{ color: colorOf(look) }}>
        <path class={look ? 'live' : 'ghosts'} d={SHAPES[look?.shape ?? 0](0, 0, 5)} />
      </svg>
    ),
    [look],
  );
}

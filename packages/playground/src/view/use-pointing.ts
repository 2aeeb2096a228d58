// The plane's input. A mouse, a finger and the keyboard move the same cursor, and can do the same
// things. A finger cannot hover or aim at a small mark, so a tap is told apart from a click.

import { useRef, useState } from 'preact/hooks';
import type { Range } from '../scene/scene';
import { onPlane, SIDE } from '../scene/script';

export type Spot = readonly [x: number, y: number];

export interface Gestures {
  /** A click, or Enter. */
  onPick(spot: Spot): void;
  onTap(spot: Spot): void;
  onRange(range: Range | undefined): void;
}

/** A shorter drag is a click, or a tap. */
const DRAG_PIXELS = { mouse: 6, finger: 14 };
const KEY_STRIDE = 10;
const ARROWS: Record<string, Spot> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const isFinger = ({ pointerType }: PointerEvent): boolean => pointerType === 'touch';

const between = ([x1, y1]: Spot, [x2, y2]: Spot): Range => [
  Math.min(x1, x2),
  Math.min(y1, y2),
  Math.max(x1, x2),
  Math.max(y1, y2),
];

/** A cursor on a corner of the range pulls it from the opposite one. Elsewhere it starts anew. */
function anchorFor([x, y]: Spot, range: Range | undefined): Spot {
  if (!range) return [x, y];
  const [minX, minY, maxX, maxY] = range;
  const isCorner = (x === minX || x === maxX) && (y === minY || y === maxY);
  return isCorner ? [minX + maxX - x, minY + maxY - y] : [x, y];
}

function spotOf({ clientX, clientY, currentTarget }: PointerEvent): Spot {
  const { left, top, width } = (currentTarget as Element).getBoundingClientRect();
  const scaled = (pixels: number) => onPlane(Math.round((pixels * SIDE) / width));
  return [scaled(clientX - left), scaled(clientY - top)];
}

/** @param pixel The length of one screen pixel on the plane. */
export function usePointing(pixel: number, range: Range | undefined, gestures: Gestures) {
  const { onPick, onTap, onRange } = gestures;
  const [cursor, setCursor] = useState<Spot | undefined>(undefined);
  const press = useRef<{ from: Spot; dragged: boolean } | undefined>(undefined);

  const handlers = {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0 || !event.isPrimary) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      press.current = { from: spotOf(event), dragged: false };
      if (isFinger(event)) setCursor(undefined);
    },
    onPointerMove(event: PointerEvent) {
      const spot = spotOf(event);
      if (!isFinger(event)) setCursor(spot);
      if (!press.current || !event.isPrimary) return;
      const { from } = press.current;
      const slop = DRAG_PIXELS[isFinger(event) ? 'finger' : 'mouse'] * pixel;
      press.current.dragged ||= Math.hypot(spot[0] - from[0], spot[1] - from[1]) > slop;
      if (press.current.dragged) onRange(between(from, spot));
    },
    onPointerUp(event: PointerEvent) {
      if (!event.isPrimary) return;
      if (press.current?.dragged === false) (isFinger(event) ? onTap : onPick)(press.current.from);
      press.current = undefined;
    },
    onPointerCancel: () => (press.current = undefined),
    onPointerLeave(event: PointerEvent) {
      if (!isFinger(event)) setCursor(undefined);
    },
    onBlur: () => setCursor(undefined),
    onKeyDown(event: KeyboardEvent) {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const here = cursor ?? [SIDE / 2, SIDE / 2];
      const arrow = ARROWS[event.key];
      if (arrow) {
        const next: Spot = [
          onPlane(here[0] + KEY_STRIDE * arrow[0]),
          onPlane(here[1] + KEY_STRIDE * arrow[1]),
        ];
        if (event.shiftKey) onRange(between(anchorFor(here, range), next));
        setCursor(next);
      } else if (event.key === 'Enter') {
        onPick(here);
        setCursor(here);
      } else if (event.key === 'Escape') {
        onRange(undefined);
      } else return;
      event.preventDefault();
    },
  };
  return { cursor, setCursor, handlers };
}

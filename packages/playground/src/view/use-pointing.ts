// The plane's input. A pointer and the keyboard move the same cursor, and can do the same things.

import { useRef, useState } from 'preact/hooks';
import type { Range } from '../scene/scene';
import { onPlane, SIDE } from '../scene/script';

export type Spot = readonly [x: number, y: number];

/** A shorter drag is a click. */
const DRAG_PIXELS = 6;
const KEY_STRIDE = 10;
const ARROWS: Record<string, Spot> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const between = ([x1, y1]: Spot, [x2, y2]: Spot): Range => [
  Math.min(x1, x2),
  Math.min(y1, y2),
  Math.max(x1, x2),
  Math.max(y1, y2),
];

function spotOf({ clientX, clientY, currentTarget }: PointerEvent): Spot {
  const { left, top, width } = (currentTarget as Element).getBoundingClientRect();
  const scaled = (pixels: number) => onPlane(Math.round((pixels * SIDE) / width));
  return [scaled(clientX - left), scaled(clientY - top)];
}

/** @param pixel The length of one screen pixel on the plane. */
export function usePointing(
  pixel: number,
  onPick: (spot: Spot) => void,
  onRange: (range: Range | undefined) => void,
) {
  const [cursor, setCursor] = useState<Spot | undefined>(undefined);
  const press = useRef<{ from: Spot; dragged: boolean } | undefined>(undefined);
  const keyAnchor = useRef<Spot | undefined>(undefined);

  const handlers = {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      press.current = { from: spotOf(event), dragged: false };
    },
    onPointerMove(event: PointerEvent) {
      const spot = spotOf(event);
      setCursor(spot);
      if (!press.current) return;
      const { from } = press.current;
      press.current.dragged ||=
        Math.hypot(spot[0] - from[0], spot[1] - from[1]) > DRAG_PIXELS * pixel;
      if (press.current.dragged) onRange(between(from, spot));
    },
    onPointerUp() {
      if (press.current && !press.current.dragged) onPick(press.current.from);
      press.current = undefined;
    },
    onPointerCancel: () => (press.current = undefined),
    onPointerLeave: () => setCursor(undefined),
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
        keyAnchor.current = event.shiftKey ? (keyAnchor.current ?? here) : undefined;
        if (keyAnchor.current) onRange(between(keyAnchor.current, next));
        setCursor(next);
      } else if (event.key === 'Enter') {
        onPick(here);
        setCursor(here);
      } else if (event.key === 'Escape') {
        keyAnchor.current = undefined;
        onRange(undefined);
      } else return;
      event.preventDefault();
    },
  };
  return { cursor, handlers };
}

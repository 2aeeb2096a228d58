// Draws rows of tiles. A point keeps its element when it changes blocks, so CSS can slide it there.

import { SIDE, type Range } from '@dyn/playground';
import { colorOf, cross, cutPaths, rectOf, SHAPES } from '@dyn/playground/view';
import type { ComponentChildren } from 'preact';
import type { Row, Tile } from '../model/tiles';

const WIDTH = 360;
const GAP = 6;
const LABEL_WIDTH = 48;
const NOTE_HEIGHT = 22;
const FATES = ['live', 'dummies', 'ghosts'] as const;

interface BoardProps {
  rows: readonly Row[];
  columns: number;
  /** The key of the point that gets a ring. */
  ringed?: number;
  /** Drawn in every block, in the coordinates of its points. */
  children?: ComponentChildren;
}

interface Placed {
  tile: Tile;
  key: string;
  x: number;
  y: number;
}

const moveTo = (x: number, y: number) => ({ transform: `translate(${x}px, ${y}px)` });

export const Box = ({ range, kind }: { range: Range; kind: 'range' | 'rebuilt' }) => (
  <rect class={kind} {...rectOf(range)} />
);

function describe({ label, tiles }: Row): string {
  const notes = tiles.map(({ note }) => note).filter(Boolean);
  return `${label ?? 'Blocks'}: ${notes.join(', ') || 'empty'}.`;
}

export function Board({ rows, columns, ringed, children }: BoardProps) {
  const left = rows.some(({ label }) => label) ? LABEL_WIDTH : 1;
  const stride = (WIDTH - 1 - left + GAP) / columns;
  const side = stride - GAP;
  const rowHeight = side + NOTE_HEIGHT;
  const placed = rows.flatMap(({ tiles }, row) =>
    tiles.map((tile, column) => ({
      tile,
      key: `${tile.kind} ${tile.id}${tile.kind === 'place' ? ` ${row}` : ''}`,
      x: left + column * stride,
      y: 1 + row * rowHeight,
    })),
  );
  return (
    <svg
      class={columns === 1 ? 'board single' : 'board'}
      viewBox={`0 0 ${WIDTH} ${rows.length * rowHeight + 2}`}
      role="img"
      aria-label={rows.map(describe).join(' ')}
    >
      {rows.map(({ label }, row) => (
        <Label text={label} y={row * rowHeight + side / 2} />
      ))}
      <g>
        {placed.map(({ tile, key, x, y }) => (
          <g key={key} class={`tile ${tile.kind}`} style={moveTo(x, y)}>
            <Square tile={tile} side={side}>
              {children}
            </Square>
          </g>
        ))}
      </g>
      <Points placed={placed} side={side} ringed={ringed} />
    </svg>
  );
}

/** "old MAIN" takes two lines. */
function Label({ text, y }: { text: string | undefined; y: number }) {
  const lines = text?.split(/(?<=^old) /) ?? [];
  return (
    <>
      {lines.map((line, i) => (
        <text class="label" y={y + 11 + 13 * (i - lines.length / 2)}>
          {line}
        </text>
      ))}
    </>
  );
}

function Square(props: { tile: Tile; side: number; children: ComponentChildren }) {
  const { tile, side, children } = props;
  const { look, cuts, progress, note } = tile;
  return (
    <g style={{ color: colorOf(look) }}>
      <rect class="frame" width={side} height={side} rx={3} />
      {progress !== undefined && (
        <rect class="paid" width={side} height={side} style={{ scale: `${progress} 1` }} />
      )}
      {cuts && (
        <g transform={`scale(${side / SIDE})`}>
          {children}
          <g class="cuts" key={cuts.length}>
            {cutPaths(cuts)}
          </g>
        </g>
      )}
      <text class="note" x={side / 2} y={side + 13}>
        {note}
      </text>
    </g>
  );
}

function Points({ placed, side, ringed }: { placed: Placed[]; side: number; ringed?: number }) {
  const radius = Math.round(Math.sqrt(side) / 2.6);
  const scale = side / SIDE;
  const points = placed.flatMap(({ tile, x, y }) =>
    FATES.flatMap((fate) =>
      (tile[fate] ?? []).map((item) => ({
        // GHOST's copy of a point is another element.
        key: tile.kind === 'ghost' ? -item.key : item.key,
        style: { ...moveTo(x + item.x * scale, y + item.y * scale), color: colorOf(tile.look) },
        mark: fate === 'dummies' ? cross : SHAPES[tile.look?.shape ?? 0],
        fate,
      })),
    ),
  );
  // An element that changes places with its siblings would lose its transition.
  points.sort((a, b) => a.key - b.key);
  return (
    <g>
      {points.map(({ key, style, mark, fate }) => (
        <g key={key} class="point" data-key={key} style={style}>
          <path class={fate} d={mark(0, 0, radius)} />
          {Math.abs(key) === ringed && <circle class="ring" r={radius + 3.5} />}
        </g>
      ))}
    </g>
  );
}

import { useMemo, useState } from 'preact/hooks';
import { intervalOf } from '../model/exhibits';
import type { Answer, Machine } from '../model/frame';
import type { Picture } from '../model/picture';
import { numeral } from '../model/words';
import type { Range } from '../scene/scene';
import { SIDE, type Command, type Item } from '../scene/script';
import { barsOf, Marks, Partition, pathOf } from './layers';
import { rectOf, ring, Swatch } from './marks';
import { Advice, Legend, Tools, type Tool } from './plane-guides';
import { usePointing, type Spot } from './use-pointing';
import { useSize } from './use-size';

interface PlaneProps {
  title: string;
  picture: Picture;
  ofIntervals: boolean;
  /** The item of the last update. */
  latest: Item | undefined;
  range: Range | undefined;
  /** The index as it was for this picture. It may take a replay, so it is fetched only to be asked. */
  machine(): Machine;
  onRange(range: Range | undefined): void;
  onCommand(command: Command): void;
}

/** How near to an item a click deletes it. */
const REACH_PIXELS = 6;

function gapTo(item: Item, [x, y]: Spot, ofIntervals: boolean): number {
  const [low, high] = ofIntervals ? intervalOf(item) : [item.x, item.x];
  return Math.hypot(Math.max(low - x, x - high, 0), item.y - y);
}

export function Plane(props: PlaneProps) {
  const { title, picture, ofIntervals, latest, range, machine, onRange, onCommand } = props;
  const [ref, { width }] = useSize<SVGSVGElement>();
  const pixel = SIDE / width;
  const live = useMemo(() => picture.layers.flatMap((layer) => layer.live), [picture]);
  const radius = Math.round(
    Math.max(Math.min(150 / Math.sqrt(live.length), picture.rebuilt ? 7 : 11), 2 * pixel),
  );

  const [tool, setTool] = useState<Tool>('insert');

  const insertAt = ([x, y]: Spot) => onCommand({ verb: 'put', x, y });

  /** Deletes the nearest item within reach of the spot, and returns whether there was one. */
  function deleteNear(spot: Spot, reach: number): boolean {
    const gap = (item: Item) => gapTo(item, spot, ofIntervals);
    const [hit] = live.filter((item) => gap(item) <= reach).sort((a, b) => gap(a) - gap(b));
    if (hit) onCommand({ verb: 'take', key: hit.key });
    return hit !== undefined;
  }

  const { cursor, setCursor, handlers } = usePointing(pixel, range, {
    onPick(spot) {
      if (!deleteNear(spot, Math.max(REACH_PIXELS * pixel, radius))) insertAt(spot);
    },
    onTap(spot) {
      if (tool === 'insert') insertAt(spot);
      else if (tool === 'delete') deleteNear(spot, Infinity);
      else setCursor(spot);
    },
    onRange,
  });
  const inRange = useMemo(() => range && machine().range(range), [picture, range]);
  const atCursor = cursor && machine().probe(...cursor);
  const [nearest] = ofIntervals ? [] : (atCursor?.items ?? []);
  const halos = (items: readonly Item[], size: number) =>
    ofIntervals ? barsOf(items) : pathOf(items, ring, size * radius);

  return (
    <section class="card plane-card" aria-label="The plane">
      <header>
        <h2>
          The plane <small>{title}</small>
        </h2>
        <Legend ofTree={picture.rebuilt !== undefined} />
      </header>
      <Tools tool={tool} ofIntervals={ofIntervals} onChoose={setTool} />
      <svg
        ref={ref}
        class={ofIntervals ? 'plane intervals' : 'plane'}
        viewBox={`0 0 ${SIDE} ${SIDE}`}
        tabindex={0}
        role="application"
        aria-label="The plane"
        aria-describedby="keys"
        {...handlers}
      >
        {picture.rebuilt?.map((cell) => (
          <rect class="rebuilt" {...rectOf(cell)} />
        ))}
        {range && (
          <rect class="range" {...rectOf(ofIntervals ? [range[0], 0, range[2], SIDE] : range)} />
        )}
        <path class="found" d={halos(inRange?.items ?? [], 1.9)} />
        <path class="found" d={halos(atCursor?.items ?? [], 2.6)} />
        <Partition picture={picture} />
        <g class="layers">
          {picture.layers.map((layer) => (
            <Marks key={layer.id} layer={layer} radius={radius} ofIntervals={ofIntervals} />
          ))}
        </g>
        {latest && <path class="latest" d={ring(latest.x, latest.y, radius + 6 * pixel)} />}
        {cursor && (
          <g class="cursor">
            {nearest && (
              <path class="tether" d={`M${cursor.join(' ')}L${nearest.x} ${nearest.y}`} />
            )}
            <path
              d={ofIntervals ? `M${cursor[0]} 0V${SIDE}` : `M${cursor[0]} ${cursor[1] - 14}v28`}
            />
            <path d={`M${cursor[0] - 14} ${cursor[1]}h28`} />
          </g>
        )}
      </svg>
      <div class="answers">
        <p id="probe">{atCursor ? `${atCursor.text}.` : <Advice ofIntervals={ofIntervals} />}</p>
        {inRange && <RangeAnswer answer={inRange} onClear={() => onRange(undefined)} />}
      </div>
    </section>
  );
}

function RangeAnswer({
  answer: { text, shares = [] },
  onClear,
}: {
  answer: Answer;
  onClear(): void;
}) {
  return (
    <p id="range">
      <strong>{text}</strong>
      {shares.map(({ look, count }, i) => (
        <span class="share">
          {i === 0 ? '=' : count < 0 ? '−' : '+'} <Swatch look={look} />
          {numeral(Math.abs(count))}
        </span>
      ))}
      <button class="link" onClick={onClear}>
        Clear
      </button>
    </p>
  );
}

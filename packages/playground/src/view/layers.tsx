// The heavy parts of the plane. An update changes few blocks, so each is drawn only when it changes.

import { useMemo } from 'preact/hooks';
import { intervalOf } from '../model/exhibits';
import type { Cut } from '../model/frame';
import type { Layer, Picture } from '../model/picture';
import type { Item } from '../scene/script';
import { colorOf, cross, SHAPES, type Mark } from './marks';

export const pathOf = (items: readonly Item[], mark: Mark, radius: number): string =>
  items.map(({ x, y }) => mark(x, y, radius)).join('');

export const barsOf = (items: readonly Item[]): string =>
  items.map((item) => `M${intervalOf(item).join(` ${item.y}H`)}`).join('');

interface MarksProps {
  layer: Layer;
  radius: number;
  ofIntervals: boolean;
}

export function Marks({ layer, radius, ofIntervals }: MarksProps) {
  const { look, source, live, dummies, ghosts } = layer;
  const shape = SHAPES[look.shape];
  return useMemo(
    () => (
      <g style={{ color: colorOf(look) }}>
        {ofIntervals && <path class="bars" d={barsOf(live)} />}
        {ofIntervals && <path class="bars dead" d={barsOf([...dummies, ...ghosts])} />}
        {dummies.length > 0 && <path class="dummies" d={pathOf(dummies, cross, 0.75 * radius)} />}
        {ghosts.length > 0 && <path class="ghosts" d={pathOf(ghosts, shape, radius)} />}
        <path class="live" d={pathOf(live, shape, ofIntervals ? 0.75 * radius : radius)} />
      </g>
    ),
    [source, live.length, radius, ofIntervals],
  );
}

/** One path for each depth, thinner as it goes down. */
export function cutPaths(cuts: readonly Cut[]) {
  const byDepth: string[] = [];
  for (const { line, depth } of cuts) {
    byDepth[depth] = `${byDepth[depth] ?? ''}M${line[0]} ${line[1]}L${line[2]} ${line[3]}`;
  }
  return byDepth.map((path, depth) => <path d={path} stroke-width={0.4 + 2.4 * 0.62 ** depth} />);
}

export function Partition({ picture: { cuts, layers } }: { picture: Picture }) {
  const paths = useMemo(() => cutPaths(cuts), [cuts]);
  return (
    <g class="partition" style={{ color: colorOf(layers.at(-1)?.look) }}>
      {paths}
    </g>
  );
}

import type { CellView, TreeFrame } from '../model/frame';
import { counted } from '../model/words';

export function treeSummaryOf({ depth, depthLimit, rebuilds }: TreeFrame): string {
  return `depth ${depth}, where δ allows ${depthLimit} · ${counted(rebuilds, 'rebuild')} so far`;
}

/** A tree that balances itself has no bags. This shows how many of its points lie at each depth. */
export function Depths({ frame, cells }: { frame: TreeFrame; cells: readonly CellView[] }) {
  const points = new Array<number>(frame.depth + 1).fill(0);
  for (const { depth, items } of cells) points[depth] += items.length;
  const most = Math.max(1, ...points);
  return (
    <div class="depths">
      <h4>points at depth</h4>
      {points.map((count, depth) => (
        <div key={depth} title={`${counted(count, 'point')} at depth ${depth}`}>
          <i style={{ height: `${(100 * count) / most}%` }} />
          <span>{depth}</span>
        </div>
      ))}
    </div>
  );
}

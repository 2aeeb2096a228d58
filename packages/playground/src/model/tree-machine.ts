import { localTree, type LocalTree, type RebuildEvent } from '@dyn/local-rebuilding';
import type { Range } from '../scene/scene';
import type { Item, Update } from '../scene/script';
import { buildCost } from './cost';
import { visiblePart } from './cuts';
import { nearestPoint, POINTS, pointsInRange } from './exhibits';
import type { Answer, CellView, Machine, TreeFrame } from './frame';
import { counted, numeral } from './words';

/** The number of equal parts into which a fresh node's points can be cut. */
const PARTS = { 'pseudo-kd': 2, 'pseudo-quad': 3 };

/** One tree that keeps its balance by rebuilding subtrees. */
export class TreeMachine implements Machine {
  private readonly tree: LocalTree<Item>;
  private readonly events: RebuildEvent[] = [];
  /** No side of a node may hold more than this share of its points, up to rounding. */
  private readonly share: number;

  constructor(shape: keyof typeof PARTS, delta: number) {
    const onEvent = (event: RebuildEvent) => this.events.push(event);
    this.tree = localTree({ ...POINTS, shape, delta, onEvent });
    this.share = 1 / (PARTS[shape] - delta);
  }

  apply(update?: Update): TreeFrame {
    const { tree, share } = this;
    if (update?.type === 'insert') tree.set(update.item.key, update.item);
    if (update?.type === 'delete') tree.delete(update.item.key);
    const events = this.events.splice(0);
    const { size, depth, rebuilds } = tree.stats();
    return {
      kind: 'tree',
      size,
      depth,
      rebuilds,
      depthLimit: size < 2 ? 0 : Math.floor(Math.log(size - 1) / -Math.log(share)) + 1,
      rebuilt: events.map(visiblePart),
      work: events.reduce((sum, event) => sum + buildCost(event.size), 0),
      sentence: update ? this.narrate(update, events[0]) : 'The tree is empty.',
    };
  }

  range(range: Range): Answer {
    return pointsInRange(this.tree.query, range);
  }

  probe(x: number, y: number): Answer {
    return nearestPoint(this.tree.query, x, y);
  }

  cells(): CellView[] {
    return this.tree.cells().map((cell) => ({
      depth: cell.depth,
      range: visiblePart(cell),
      items: cell.keys.map((key) => this.tree.get(key)!),
    }));
  }

  private narrate({ type, item }: Update, rebuild: RebuildEvent | undefined): string {
    const subject = `${type === 'insert' ? 'Inserting' : 'Deleting'} point ${item.key}`;
    const limit = `${numeral(100 * this.share)}%`;
    if (!rebuild) {
      return `${subject} changed only its own path, because each side of every cell on it stays within the limit of about ${limit}.`;
    }
    const cell = rebuild.depth === 0 ? 'the root' : `a cell at depth ${rebuild.depth}`;
    return rebuild.reason === 'unbalanced'
      ? `${subject} left more than ${limit} of ${cell} on one side, so that subtree of ${counted(rebuild.size, 'point')} was rebuilt.`
      : `${subject} left most of the tree’s memory unused, so the whole tree was rebuilt.`;
  }
}

import { localTree, type LocalTree, type RebuildEvent } from '@dyn/local-rebuilding';
import type { Range } from '../scene/scene';
import type { Item, Update } from '../scene/script';
import { buildCost } from './cost';
import { visiblePart } from './cuts';
import { nearestPoint, POINTS, pointsInRange } from './exhibits';
import type { Answer, CellView, Machine, TreeFrame } from './frame';
import { counted, numeral, subjectOf } from './words';

/** The number of equal parts into which a fresh node's points can be cut. */
const PARTS = { 'pseudo-kd': 2, 'pseudo-quad': 3 };

/** One tree that keeps its balance by rebuilding subtrees. */
export class TreeMachine implements Machine {
  private readonly tree: LocalTree<Item>;
  private readonly events: RebuildEvent[] = [];
  /** Each step down divides the number of points by about this. */
  private readonly base: number;

  constructor(shape: keyof typeof PARTS, delta: number) {
    const onEvent = (event: RebuildEvent) => this.events.push(event);
    this.tree = localTree({ ...POINTS, shape, delta, onEvent });
    this.base = PARTS[shape] - delta;
  }

  apply(update?: Update): TreeFrame {
    const { tree, base } = this;
    if (update?.type === 'insert') tree.set(update.item.key, update.item);
    if (update?.type === 'delete') tree.delete(update.item.key);
    const events = this.events.splice(0);
    const { size, depth, rebuilds } = tree.stats();
    return {
      kind: 'tree',
      size,
      depth,
      rebuilds,
      depthLimit: size < 2 ? 0 : Math.floor(Math.log(size - 1) / Math.log(base)) + 1,
      rebuilt: events.map(visiblePart),
      work: events.reduce((sum, event) => sum + buildCost(event.size), 0),
      sentence: update
        ? `${subjectOf(update, 'point')} ${this.deedOf(events[0])}.`
        : 'The tree is empty.',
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

  /** The most points that a cell of this size may have on one side. */
  private allowedIn(size: number): string {
    return numeral(Math.floor(1 + (size - 1) / this.base));
  }

  private deedOf(rebuild: RebuildEvent | undefined): string {
    const { size } = this.tree;
    if (size < 2) return size === 0 ? 'left the tree empty' : 'left a tree of one leaf';
    if (!rebuild) {
      return `changed only its own path, because no cell on it has tipped: δ lets the root have up to ${this.allowedIn(size)} of its ${counted(size, 'point')} on one side`;
    }
    if (rebuild.reason !== 'unbalanced') {
      return 'left most of the tree’s memory unused, so the whole tree was rebuilt';
    }
    const cell = rebuild.depth === 0 ? 'the root' : `a cell at depth ${rebuild.depth}`;
    return `left ${cell} with more than ${this.allowedIn(rebuild.size)} of its ${counted(rebuild.size, 'point')} on one side, so that subtree was rebuilt`;
  }
}

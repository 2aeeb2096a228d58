import type { ItemSource, NearestSearch } from '@dyn/geometry';
import { NONE } from '../storage/pool';
import { RESIDENT, type Nodes } from './nodes';

/**
 * Offers the points that can improve a search, nearer subtrees first. It keeps its own stack,
 * since a weak balance condition allows a very deep tree.
 */
export function searchNearest<Item>(search: NearestSearch<Item>, nodes: Nodes<Item>): void {
  const { metric } = search;
  const { words, doubles, children, dimensions, root } = nodes;
  const { points } = nodes.entries;
  const items = nodes.entries.items as ItemSource<Item>;
  const { width } = nodes.fan;
  const offerLeaf = (slot: number) => {
    const measure = metric.toPoint(points, slot * dimensions);
    if (measure <= search.bound) search.offer(measure, items, slot);
  };
  if (root < 0) offerLeaf(~root);

  // Nodes, and first residents, each with the least measure that it can have.
  const waiting = [root];
  const measures = [0];
  for (let top = root > 0 ? 1 : 0; top > 0;) {
    const link = waiting[--top];
    const least = measures[top];
    if (link < 0) {
      for (let own = link; own !== NONE && least <= search.bound; own = nodes.residentAfter(own)) {
        search.offer(least, items, ~own);
      }
    }
    if (link < 0 || !(least <= search.bound)) continue;

    // A splitting point waits for the points below it. Of equally near points, the one that is
    // found is then the cheapest to delete.
    const resident = words[link + RESIDENT];
    if (resident !== NONE) {
      waiting[top] = resident;
      measures[top++] = metric.toPoint(points, ~resident * dimensions);
    }
    for (let place = 0, bottom = top; place < width; place++) {
      const child = words[link + children + place];
      if (child < 0) offerLeaf(~child);
      if (child <= 0) continue;
      const measure = metric.toBox(doubles, nodes.boxOf(child));
      if (!(measure <= search.bound)) continue;
      let hole = top++;
      for (; hole > bottom && measures[hole - 1] < measure; hole--) {
        waiting[hole] = waiting[hole - 1];
        measures[hole] = measures[hole - 1];
      }
      waiting[hole] = child;
      measures[hole] = measure;
    }
  }
}

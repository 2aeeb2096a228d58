import { INSIDE, OUTSIDE, type RegionSearch } from '@dyn/geometry';
import { SIZE, type Nodes } from './nodes';

/** Lists or counts the points in a region. */
export function searchRegion<Item>(search: RegionSearch<Item>, tree: Nodes<Item>): void {
  const { region, items: found } = search;
  const { words, doubles, dimensions } = tree;
  const { points, items } = tree.entries;
  const frontier = tree.frontier.start(tree.root);
  const { nodes, slots } = frontier;

  // Nodes that cross the region are opened, and those inside it are kept at the front.
  let inside = 0;
  for (let i = 0, warm = 0; i < frontier.nodeCount; i++) {
    if (i === warm) warm = frontier.prefetch(i);
    const node = nodes[i];
    const relation = region.relate(doubles, tree.boxOf(node));
    if (relation === INSIDE) {
      nodes[inside++] = node;
      search.count += words[node + SIZE];
      if (search.stopsAtFirst) return;
    } else if (relation !== OUTSIDE) {
      frontier.open(node);
    }
  }

  let held = 0;
  frontier.prefetchPoints();
  for (let i = 0; i < frontier.slotCount; i++) {
    if (region.holds(points, slots[i] * dimensions)) slots[held++] = slots[i];
  }
  search.count += held;
  if (found === undefined) return;

  frontier.nodeCount = inside;
  frontier.slotCount = held;
  frontier.openAll();
  for (let i = 0; i < frontier.slotCount; i++) found.push(items.at(slots[i]) as Item);
}

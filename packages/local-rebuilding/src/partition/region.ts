import { INSIDE, NO_LIMIT, OUTSIDE, type ItemSource, type RegionSearch } from '@dyn/geometry';
import { NONE } from '../storage/pool';
import { SIZE, type Nodes } from './nodes';

/** Lists or counts the points in a region. */
export function searchRegion<Item>(search: RegionSearch<Item>, tree: Nodes<Item>): void {
  const mayStop = search.items !== undefined && search.limit < NO_LIMIT;
  if (search.filter || mayStop) takeOneByOne(search, tree);
  else takeAll(search, tree);
}

/** Depth first, to reach items soon. Its stack is its own, since a filter may start a search. */
function takeOneByOne<Item>(search: RegionSearch<Item>, tree: Nodes<Item>): void {
  const { region } = search;
  const { words, doubles, dimensions, children } = tree;
  const { points } = tree.entries;
  const items = tree.entries.items as ItemSource<Item>;
  const waiting = [tree.root];
  // Whatever waits from this place on is known to be inside the region.
  let insideFrom = NO_LIMIT;
  const holds = (slot: number) => insideFrom < NO_LIMIT || region.holds(points, slot * dimensions);

  while (waiting.length > 0 && !search.isDone) {
    if (waiting.length <= insideFrom) insideFrom = NO_LIMIT;
    const link = waiting.pop()!;
    if (link < 0 && holds(~link)) search.take(items, ~link);
    if (link <= 0) continue;
    if (insideFrom === NO_LIMIT) {
      const relation = region.relate(doubles, tree.boxOf(link));
      if (relation === OUTSIDE) continue;
      if (relation === INSIDE) insideFrom = waiting.length;
    }
    let own = tree.firstResident(link);
    for (; own !== NONE && !search.isDone; own = tree.residentAfter(own)) {
      if (holds(~own)) search.take(items, ~own);
    }
    for (let word = link + children, end = word + tree.fan.width; word < end; word++) {
      if (words[word] !== NONE) waiting.push(words[word]);
    }
  }
}

/** Breadth first, which is faster when the whole answer is needed. */
function takeAll<Item>(search: RegionSearch<Item>, tree: Nodes<Item>): void {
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

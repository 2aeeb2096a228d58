// Both walks keep their own stack, since a weak balance condition allows a very deep tree.

import {
  INSIDE,
  OUTSIDE,
  type ItemSource,
  type NearestSearch,
  type RegionSearch,
} from '@dyn/geometry';
import { NONE } from '../pool';
import { RESIDENT, SIZE, type Nodes } from './nodes';

/** Lists or counts the points in a region. */
export function searchRegion<Item>(search: RegionSearch<Item>, nodes: Nodes<Item>): void {
  const { region } = search;
  const { words, doubles, children, dimensions } = nodes;
  const { points } = nodes.entries;
  const { width } = nodes.fan;
  const waiting = nodes.root === NONE ? [] : [nodes.root];

  while (waiting.length > 0 && !(search.stopsAtFirst && search.count > 0)) {
    const link = waiting.pop()!;
    if (link < 0) {
      if (region.holds(points, ~link * dimensions)) takeWhole(search, nodes, link, waiting);
      continue;
    }
    const relation = region.relate(doubles, nodes.boxOf(link));
    if (relation === INSIDE) {
      takeWhole(search, nodes, link, waiting);
    } else if (relation !== OUTSIDE) {
      for (let own = words[link + RESIDENT]; own !== NONE; own = nodes.residentAfter(own)) {
        waiting.push(own);
      }
      for (let place = 0; place < width; place++) {
        const child = words[link + children + place];
        if (child !== NONE) waiting.push(child);
      }
    }
  }
}

/** Takes all the points under a link, untested. It borrows the top of `stack`. */
function takeWhole<Item>(
  search: RegionSearch<Item>,
  nodes: Nodes<Item>,
  link: number,
  stack: number[],
): void {
  const { words, children } = nodes;
  const items = nodes.entries.items as ItemSource<Item>;
  const found = search.items;
  search.count += link < 0 ? 1 : words[link + SIZE];
  if (found === undefined) return;
  if (link < 0) return void found.push(items.at(~link));

  const { width } = nodes.fan;
  for (const bottom = stack.push(link) - 1; stack.length > bottom;) {
    const node = stack.pop()!;
    for (let own = words[node + RESIDENT]; own !== NONE; own = nodes.residentAfter(own)) {
      found.push(items.at(~own));
    }
    for (let place = 0; place < width; place++) {
      const child = words[node + children + place];
      if (child < 0) found.push(items.at(~child));
      else if (child !== NONE) stack.push(child);
    }
  }
}

/** Offers the points that can improve a search, nearer subtrees first. */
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

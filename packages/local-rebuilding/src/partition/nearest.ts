import type { ItemSource, NearestSearch } from '@dyn/geometry';
import { NONE } from '../storage/pool';
import { RESIDENT, type Nodes } from './nodes';

/** Offers the points that can improve a search, nearer subtrees first. */
export function searchNearest<Item>(search: NearestSearch<Item>, nodes: Nodes<Item>): void {
  const { root } = nodes;
  if (root > 0) descend(search, nodes, root);
  if (root < 0) offerLeaf(search, nodes, ~root);
}

function offerLeaf<Item>(search: NearestSearch<Item>, nodes: Nodes<Item>, slot: number): void {
  const { points, items } = nodes.entries;
  const measure = search.metric.toPoint(points, slot * nodes.dimensions);
  if (measure <= search.bound) search.offer(measure, items as ItemSource<Item>, slot);
}

/** Offers a resident and those after it. They coincide, and may be all the points there are. */
function offerResidents<Item>(search: NearestSearch<Item>, nodes: Nodes<Item>, own: number): void {
  const { points, items } = nodes.entries;
  const measure = search.metric.toPoint(points, ~own * nodes.dimensions);
  while (measure <= search.bound) {
    search.offer(measure, items as ItemSource<Item>, ~own);
    own = nodes.residentAfter(own);
    if (own === NONE || search.postpone(measure, offerResidents, nodes, own)) return;
  }
}

/** It keeps its own stack, since a weak balance condition allows a very deep tree. */
function descend<Item>(search: NearestSearch<Item>, nodes: Nodes<Item>, start: number): void {
  const { metric } = search;
  const { words, doubles, children, dimensions } = nodes;
  const { points } = nodes.entries;
  const { width } = nodes.fan;

  // Nodes, and first residents, each with the least measure that it can have.
  const waiting = [start];
  const measures = [0];
  for (let top = 1; top > 0;) {
    const link = waiting[--top];
    const least = measures[top];
    if (!(least <= search.bound)) continue;
    if (link < 0) offerResidents(search, nodes, link);
    if (link < 0 || (link !== start && search.postpone(least, descend, nodes, link))) continue;

    // A splitting point waits for the points below it. Of equally near points, the one that is
    // found is then the cheapest to delete.
    const resident = words[link + RESIDENT];
    if (resident !== NONE) {
      waiting[top] = resident;
      measures[top++] = metric.toPoint(points, ~resident * dimensions);
    }
    for (let place = 0, bottom = top; place < width; place++) {
      const child = words[link + children + place];
      if (child < 0) offerLeaf(search, nodes, ~child);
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

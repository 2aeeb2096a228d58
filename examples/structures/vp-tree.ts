import { asNearest, defineStructure, WrappedBlock } from '@dyn/core';
import { distance } from 'fastest-levenshtein';
import { VPTree } from 'mnemonist';

export const vpTree = defineStructure({
  prepare(word: string) {
    if (typeof word !== 'string') throw new TypeError('A word must be a string');
    return word;
  },
  build(words) {
    const entries = words.map((word, position) => ({ word, position }));
    return new WrappedBlock(new VPTree((a, b) => distance(a.word, b.word), entries), words);
  },
  deleteAsDummy: (block, position) => block.markDeleted(position),
  queries: {
    nearest: {
      query(block, word: string, k: number) {
        const find = (count: number) => block.index.nearestNeighbors(count, { word, position: -1 });
        const hits = block.nearest(k, find, (hit) => hit.item.position);
        return hits.map(({ item, distance }) => ({ item: item.word, distance }));
      },
      ...asNearest((word, k) => k),
    },
  },
});

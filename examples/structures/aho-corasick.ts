// A changing list of words, all of which are looked for in a text at once.
import { asList, defineStructure, WrappedBlock } from '@dyn/core';
import { AhoCorasick } from '@monyone/aho-corasick';

export const ahoCorasick = <Item extends { word: string }>() =>
  defineStructure({
    prepare(item: Item) {
      const { word } = item;
      if (typeof word !== 'string' || word === '') throw new TypeError('It needs a word');
      return { item, word };
    },
    build(records) {
      const positionsOf = new Map(records.map(({ word }) => [word, [] as number[]]));
      records.forEach(({ word }, position) => positionsOf.get(word)!.push(position));
      const matcher = new AhoCorasick([...positionsOf.keys()]);
      return new WrappedBlock({ matcher, positionsOf }, records);
    },
    deleteAsDummy: (block, position) => block.markDeleted(position),
    queries: {
      /** Each occurrence of each item's word, overlapping ones too, and where in the text it begins. */
      matches: {
        query(block, text: string) {
          const { matcher, positionsOf } = block.index;
          return matcher.matchInText(text).flatMap(({ keyword, begin }) => {
            const records = block.recordsAt(positionsOf.get(keyword)!);
            return records.map(({ item }) => ({ item, begin }));
          });
        },
        ...asList,
      },
    },
  });

// lunr weighs a term by how rare it is in one block. Here it is weighed by how rare it is in the
// whole index: one query counts the term in all blocks, and the search scores with that count.

import { asSum, asTop, defineStructure, type WrappedBlock } from '@dyn/core';
import lunr from 'lunr';
import { lunrIndex } from './lunr';

/** For each field, the documents that have a term there. `_index` is the term's place in a vector. */
type Posting = Record<string, Record<string, object>> & { _index: number };
type Clause = lunr.Query.Clause & { editDistance?: number };
type Rarity = (term: string) => number;

/** What an index is made from, which lunr's types leave out. */
export interface LunrParts {
  invertedIndex: Record<string, Posting | undefined>;
  fieldVectors: Record<string, lunr.Vector & { elements: number[] }>;
  tokenSet: lunr.TokenSet;
  pipeline: lunr.Pipeline;
  fields: string[];
}

export const lunrInternals = lunr as unknown as {
  idf(posting: Posting, documents: number): number;
  QueryParser: new (text: string, query: lunr.Query) => { parse(): { clauses: Clause[] } };
  TokenSet: {
    fromClause(clause: Clause): lunr.TokenSet;
    Builder: new () => { insert(term: string): void; finish(): void; root: lunr.TokenSet };
  };
};

const partsOf = (index: lunr.Index) => index as unknown as LunrParts;

/** The block's terms that a clause stands for, after stemming, wildcards and edits. */
function termsOf({ pipeline, tokenSet }: LunrParts, clause: Clause): string[] {
  const stems = clause.usePipeline ? pipeline.runString(clause.term) : [clause.term];
  return stems.flatMap((term) =>
    tokenSet.intersect(lunrInternals.TokenSet.fromClause({ ...clause, term })).toArray(),
  );
}

/** By position: lunr's weight for each term, with the block's rarity swapped for the given one. */
function scoresOf(block: WrappedBlock<lunr.Index, unknown>, text: string, rarity: Rarity) {
  const parts = partsOf(block.index);
  const { clauses } = new lunrInternals.QueryParser(text, new lunr.Query(parts.fields)).parse();
  const scores = new Map<string, number>();
  for (const clause of clauses) {
    for (const term of termsOf(parts, clause)) {
      const posting = parts.invertedIndex[term]!;
      const factor =
        (clause.boost * rarity(term)) / lunrInternals.idf(posting, block.records.length);
      for (const field of clause.fields) {
        for (const ref in posting[field]) {
          const vector = parts.fieldVectors[`${field}/${ref}`];
          const weight = vector.elements[vector.positionForIndex(posting._index) + 1];
          scores.set(ref, (scores.get(ref) ?? 0) + factor * weight);
        }
      }
    }
  }
  return scores;
}

export function rankedLunr<Item>(fields: (keyof Item & string)[]) {
  return defineStructure({
    ...lunrIndex<Item>(fields),
    queries: {
      /** As lunr counts: once for each field of a live document that has the term. */
      frequency: {
        query(block, term: string) {
          const posting = partsOf(block.index).invertedIndex[term];
          const refs = posting ? fields.flatMap((field) => Object.keys(posting[field])) : [];
          return refs.filter((ref) => block.isLive(Number(ref))).length;
        },
        ...asSum,
      },
      search: {
        query(block, text: string, k: number, rarity: Rarity) {
          const hits = block.index.search(text).filter(({ ref }) => block.isLive(Number(ref)));
          if (hits.length === 0) return [];
          const scores = scoresOf(block, text, rarity);
          return hits
            .map(({ ref }) => ({
              item: block.records[Number(ref)].item,
              score: scores.get(ref) ?? 0,
            }))
            .sort((a, b) => b.score - a.score)
            .slice(0, k);
        },
        ...asTop((text, k) => k),
      },
    },
  });
}

interface RankedIndex<Hits> {
  size: number;
  query: { frequency(term: string): number; search(text: string, k: number, rarity: Rarity): Hits };
}

/** The best k documents of an index over `rankedLunr`. */
export function rankedSearch<Hits>(
  { size, query }: RankedIndex<Hits>,
  text: string,
  k: number,
): Hits {
  const known = new Map<string, number>();
  return query.search(text, k, (term) => {
    if (!known.has(term)) {
      const frequency = query.frequency(term);
      known.set(term, Math.log(1 + Math.abs((size - frequency + 0.5) / (frequency + 0.5))));
    }
    return known.get(term)!;
  });
}

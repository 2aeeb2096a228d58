import { WrappedBlock, type Steps } from '@dyn/core';
import { inWorker, type WorkerSource } from '@dyn/worker';
import lunr from 'lunr';
import { lunrInternals } from './lunr-ranked';

/** Does the work of `lunr.Index.load`, a piece at a time. */
function* loadInSteps(pieces: Uint8Array[]): Steps<lunr.Index> {
  const parse = (piece: Uint8Array) => JSON.parse(new TextDecoder().decode(piece));
  const { fields, pipeline } = parse(pieces[0]);
  const [invertedIndex, fieldVectors] = [Object.create(null), Object.create(null)];
  const terms = new lunrInternals.TokenSet.Builder();
  for (const bytes of pieces.slice(1)) {
    const piece = parse(bytes);
    for (const [term, posting] of piece.invertedIndex ?? []) {
      terms.insert(term);
      invertedIndex[term] = posting;
    }
    for (const [ref, elements] of piece.fieldVectors ?? []) {
      fieldVectors[ref] = new lunr.Vector(elements);
    }
    yield bytes.length;
  }
  terms.finish();
  const rest = { fields, tokenSet: terms.root, pipeline: lunr.Pipeline.load(pipeline) };
  return new lunr.Index({ invertedIndex, fieldVectors, ...rest } as never);
}

/** The `buildAsync` of `lunrIndex` and `rankedLunr`, given the module lunr.worker.mjs. */
export const lunrInWorker = <Stored extends { texts: object }>(worker: WorkerSource) =>
  inWorker(worker, {
    send: ({ texts }: Stored) => texts,
    *receive(pieces: Uint8Array[], records) {
      return new WrappedBlock(yield* loadInSteps(pieces), records);
    },
  });

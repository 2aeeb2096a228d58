import { serveBuilds } from '@dyn/worker';
import lunr from 'lunr';

const ENTRIES_IN_A_PIECE = 128;

serveBuilds((documents) => {
  const { invertedIndex, fieldVectors, fields, pipeline } = lunr((builder) => {
    builder.ref('#');
    for (const field of Object.keys(documents[0])) builder.field(field);
    documents.forEach((texts, position) => builder.add({ ...texts, '#': position }));
  }).toJSON();

  // Pieces of JSON as bytes, which are moved to the other thread and parsed there one at a time.
  const pieces = [{ fields, pipeline }];
  for (const [name, entries] of Object.entries({ invertedIndex, fieldVectors })) {
    for (let i = 0; i < entries.length; i += ENTRIES_IN_A_PIECE) {
      pieces.push({ [name]: entries.slice(i, i + ENTRIES_IN_A_PIECE) });
    }
  }
  return pieces.map((piece) => new TextEncoder().encode(JSON.stringify(piece)));
});

import { expectCode, seededRandom, times } from '@dyn/conformance';
import { dynamize } from '@dyn/core';
import { checkStructure } from '@dyn/testing';
import fc from 'fast-check';
import lunr from 'lunr';
import { join } from 'node:path';
import { lunrIndex } from '../structures/lunr';
import { lunrInWorker } from '../structures/lunr-in-worker';
import { rankedLunr, rankedSearch } from '../structures/lunr-ranked';

const FIELDS = ['title', 'body'];
const WORDS = ['cat', 'cats', 'cart', 'dog', 'running', 'runs', 'the', 'constructor', 'emu', 'ox'];
const SEARCHES = ['cats', 'run dog', '+cat +emu', 'ox -dog', '-cat', 'title:ca*', 'cot~1', 'none'];

const random = seededRandom(1);
const words = (count) => times(count, () => WORDS[Math.floor(random() ** 2 * WORDS.length)]);
const idsOf = (hits) => hits.map(({ item }) => item.id).sort();

/** The structure after some updates, and a search of one lunr index over what is left. */
function churned(structure, makeTexts) {
  const index = dynamize(structure, { bufferSize: 2 });
  for (let step = 0; step < 120; step++) {
    const id = Math.floor(random() * 60);
    if (random() < 0.2) index.delete(id);
    else index.set(id, { id, ...makeTexts() });
  }
  expect(index.stats().blocks.length).toBeGreaterThan(2);
  expect(index.stats().dummies).toBeGreaterThan(0);
  const one = lunr((builder) => {
    for (const field of FIELDS) builder.field(field);
    for (const document of index.values()) builder.add(document);
  });
  const inOne = (text) =>
    one.search(text).map(({ ref, score }) => ({ item: index.get(+ref), score }));
  return { index, inOne };
}

test.each([
  ['lunrIndex', lunrIndex, (index, text) => index.query.search(text, Infinity)],
  ['rankedLunr', rankedLunr, (index, text) => rankedSearch(index, text, Infinity)],
])('%s finds the documents that one index finds', (_, wrap, search) => {
  const makeTexts = () => ({
    title: words(1)[0],
    body: words(4 * random()).join(' ') || undefined,
  });
  const { index, inOne } = churned(wrap(FIELDS), makeTexts);
  for (const text of SEARCHES) expect(idsOf(search(index, text))).toEqual(idsOf(inOne(text)));
});

test("where fields are equally long, rankedLunr's scores are in proportion to one index's", () => {
  const text = (count) => words(count).join(' ').replaceAll('the', 'yak');
  const { index, inOne } = churned(rankedLunr(FIELDS), () => ({ title: text(1), body: text(3) }));
  for (const text of ['emu', 'run dog^5', 'c* ox', '+dog emu -ox']) {
    const ours = new Map(rankedSearch(index, text, Infinity).map((hit) => [hit.item, hit.score]));
    const ratios = inOne(text).map(({ item, score }) => ours.get(item) / score);
    expect(ratios.length).toBeGreaterThan(2);
    // lunr rounds each weight to three decimals, and the least here is near 0.05.
    expect(Math.max(...ratios) / Math.min(...ratios)).toBeLessThan(1.02);
  }
});

test('a document is indexed as it was set, and one that is not text is refused', () => {
  const note = { title: 'cat' };
  const index = dynamize(lunrIndex(FIELDS)).set(1, note);
  note.title = 'dog';
  expectCode('INVALID_ITEM', () => index.set(1, { body: 5 }), /title, body must be a string/);
  expect(index.query.search('cat', 1)[0].item).toBe(note);
});

test('a block from the worker is the one that build makes', async () => {
  const buildAsync = lunrInWorker(join(__dirname, '..', 'structures', 'lunr.worker.mjs'));
  const structure = { ...lunrIndex(FIELDS), buildAsync };
  const documents = times(300, (id) => ({ id, title: `x${id}`, body: words(3).join(' ') }));
  const records = documents.map(structure.prepare);
  const [here, there] = [structure.build(records), await buildAsync(records)];
  expect(JSON.stringify(there.index)).toBe(JSON.stringify(here.index));
  const { query } = structure.queries.search;
  for (const text of [...SEARCHES, 'x29*'])
    expect(query(there, text, 9)).toEqual(query(here, text, 9));

  // Scores depend on the blocks, so only the documents are compared.
  const args = SEARCHES.map((text) => [text, Infinity]);
  const equal = (a, b) => idsOf(a).join() === idsOf(b).join();
  const items = fc.constantFrom(...documents.slice(0, 20));
  await checkStructure(structure, {
    items,
    queries: { search: { args, equal } },
    runs: 2,
    maxItems: 9,
  });
});

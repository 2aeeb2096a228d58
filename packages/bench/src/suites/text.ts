import { dynamize } from '@dyn/core';
import { seededRandom, shuffled } from '@dyn/geometry';
import lunr from 'lunr';
import MiniSearch from 'minisearch';
import { nounDefinitions, type Definition } from '../../../../examples/data/wordnet';
import { lunrIndex } from '../../../../examples/structures/lunr';
import { lunrInWorker } from '../../../../examples/structures/lunr-in-worker';
import { rankedLunr, rankedSearch } from '../../../../examples/structures/lunr-ranked';
import { countOf, sumOfIds, times } from '../harness/data';
import type { Meter } from '../harness/meter';
import { runSuite } from '../harness/suite';
import { exampleWorker, recordTurns, timeTurns } from '../harness/turns';

const FIELDS: ('title' | 'body')[] = ['title', 'body'];
const [BACKGROUND, PLAIN, REBUILT] = [
  'lunr, ranked, in a worker',
  'lunr, wrapped',
  'lunr, rebuilt',
];
const SEARCHES = 600;
const TOP = 10;
/** The documents that were set last, and so lie in the smallest blocks. */
const RECENT = 200;

type Search = (text: string, k: number) => { id: number }[];

/** An index grows to `size` documents, and then a quarter of them get another text. */
function makeWorkload(size: number) {
  const random = seededRandom(1);
  const nouns = shuffled(nounDefinitions(), random);
  const replaced = shuffled(times(size, Number), random).slice(0, size >> 2);
  const ids = [...times(size, Number), ...replaced];
  const updates = ids.map((id, i) => ({ ...nouns[i % nouns.length], id }));
  const live = [...new Map(updates.map((document) => [document.id, document])).values()];
  /** One, two or three words of a document. */
  const searchFor = ({ title, body }: Definition, i: number) =>
    shuffled(`${title} ${body}`.toLowerCase().match(/[a-z]{4,}/g) ?? [title], random)
      .slice(0, 1 + (i % 3))
      .join(' ');
  const searches = times(SEARCHES, (i) => searchFor(live[Math.floor(random() * size)], i));
  const recent = updates.slice(-RECENT).map((each, i) => ({ ...each, text: searchFor(each, i) }));
  return { updates, live, searches, recent };
}

type Workload = ReturnType<typeof makeWorkload>;

const buildOneIndex = (documents: Definition[]) =>
  lunr((builder) => {
    for (const field of FIELDS) builder.field(field);
    for (const document of documents) builder.add(document);
  });

const measureUpdates = async (
  meter: Meter,
  { updates }: Workload,
  set: (next: Definition) => void,
) => recordTurns(meter, 'update', [await timeTurns(updates.length, (i) => set(updates[i]))]);

function measureSearches(meter: Meter, { searches }: Workload, search: Search): void {
  const askAll = () => searches.map((text) => search(text, TOP));
  askAll();
  meter.pass('search', searches.length, askAll);
}

/** Every lunr contender must find the same documents, under each kind of clause. */
function agreeOnDocuments(meter: Meter, { searches }: Workload, search: Search): void {
  const forms: ((text: string) => string)[] = [
    (text) => text,
    (text) => `+${text}`,
    (text) => text.replace(' ', ' -'),
    (text) => `title:${text.slice(0, 3)}*`,
    (text) => `${text}~1`,
  ];
  const found = searches.map((text, i) =>
    sumOfIds(search(forms[i % forms.length](text), Infinity)),
  );
  meter.agree(
    'documents found',
    found.reduce((a, b) => a + b),
  );
}

/** Compares with the top 10 of one index, where all that tie with its tenth count as in it. */
function measureRanking(meter: Meter, { live, searches, recent }: Workload, search: Search): void {
  const one = buildOneIndex(live);
  let [shown, strays, due, missed] = [0, 0, 0, 0];
  for (const text of searches) {
    const hits = one.search(text);
    // With fewer matches, any ranking agrees.
    if (hits.length <= TOP) continue;
    const top = new Set(hits.filter((hit) => hit.score >= hits[TOP - 1].score).map((h) => +h.ref));
    shown += TOP;
    strays += search(text, TOP).filter(({ id }) => !top.has(id)).length;
  }
  for (const { id, text } of recent) {
    const hits = one.search(text);
    const isDue = hits.some((hit) => +hit.ref === id && hit.score > (hits[TOP]?.score ?? Infinity));
    if (!isDue) continue;
    due++;
    if (!search(text, TOP).some((found) => found.id === id)) missed++;
  }
  meter.record("top 10 outside one index's", (100 * strays) / shown, '%');
  meter.record('recent documents that miss their top 10', (100 * missed) / due, '%');
}

function measureAnswers(meter: Meter, workload: Workload, search: Search): void {
  measureSearches(meter, workload, search);
  agreeOnDocuments(meter, workload, search);
  measureRanking(meter, workload, search);
}

await runSuite(({ size = 20_000 }) => [
  {
    label: `${countOf(size)} WordNet definitions are set one by one, and a quarter are replaced`,
    contenders: {
      async [BACKGROUND](meter) {
        const workload = makeWorkload(size);
        const index = dynamize(
          { ...rankedLunr<Definition>(FIELDS), buildAsync: lunrInWorker(exampleWorker('lunr')) },
          { bufferSize: 8, asyncAbove: 64 },
        );
        await measureUpdates(meter, workload, (next) => index.set(next.id, next));
        await index.settled();
        meter.record('blocks', index.stats().blocks.length, '');
        measureAnswers(meter, workload, (text, k) =>
          rankedSearch(index, text, k).map(({ item }) => item),
        );
      },
      async [PLAIN](meter) {
        const workload = makeWorkload(size);
        const index = dynamize(lunrIndex<Definition>(FIELDS), { bufferSize: 8 });
        await measureUpdates(meter, workload, (next) => index.set(next.id, next));
        meter.record('blocks', index.stats().blocks.length, '');
        measureAnswers(meter, workload, (text, k) =>
          index.query.search(text, k).map(({ item }) => item),
        );
      },
      async [REBUILT](meter) {
        const workload = makeWorkload(size);
        let index: lunr.Index;
        const rebuild = () => (index = buildOneIndex(workload.live));
        recordTurns(meter, 'update', [await timeTurns(3, rebuild)]);
        const search: Search = (text, k) =>
          index
            .search(text)
            .slice(0, k)
            .map(({ ref }) => ({ id: Number(ref) }));
        measureSearches(meter, workload, search);
        agreeOnDocuments(meter, workload, search);
      },
      async MiniSearch(meter) {
        const workload = makeWorkload(size);
        // A vacuum that runs between updates can throw, so the only one follows them.
        const index = new MiniSearch<Definition>({ fields: FIELDS, autoVacuum: false });
        await measureUpdates(meter, workload, (next) =>
          index.has(next.id) ? index.replace(next) : index.add(next),
        );
        await index.vacuum();
        measureSearches(meter, workload, (text, k) => index.search(text).slice(0, k));
      },
    },
  },
]);

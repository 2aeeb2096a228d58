import { describeValue } from '@dyn/core';
import { refuseFile } from '../common/errors';
import { listOf } from '../common/format';
import type { Layout } from '../subjects/layouts';
import { readCell } from './cells';

/** Which columns to read: those that the user named, or else a layout's usual ones. */
export interface Wanted {
  names?: readonly string[];
  /** In order of preference. */
  layouts: readonly Layout[];
  /** Whether the first of a layout's column sets wins, where a file has several. */
  isOrdered: boolean;
}

export interface Choice {
  positions: number[];
  layout?: Layout;
}

const MOST_LISTED = 12;

const folded = (name: string) => name.normalize('NFKC').trim().toLowerCase();

/** 'Start date' and 'Latitude (°N)' become 'startdate' and 'latitude'. */
const bare = (name: string) => folded(name).replace(/[([][^()[\]]*[)\]]$|[^\p{L}\p{N}]/gu, '');

function positionsOf(header: readonly string[], matches: (name: string) => boolean): number[] {
  return header.flatMap((name, position) => (matches(name) ? [position] : []));
}

/** The columns that a user's word may mean: by its spelling, more and more loosely, or by number. */
function named(header: readonly string[], word: string): number[] {
  const readings = [
    positionsOf(header, (name) => name === word),
    positionsOf(header, (name) => folded(name) === folded(word)),
    positionsOf(header, (name) => bare(name) !== '' && bare(name) === bare(word)),
    isPosition(word) && Number(word) <= header.length ? [Number(word) - 1] : [],
  ];
  return readings.find((positions) => positions.length > 0) ?? [];
}

export const isPosition = (word: string): boolean => /^[1-9]\d*$/.test(word);

/** Each complete set of wanted columns, with every position that each column might have. */
function candidates(header: readonly string[], { names, layouts }: Wanted) {
  const sets = names
    ? [{ layout: undefined, columns: names.map((word) => named(header, word)) }]
    : layouts.flatMap((layout) =>
        layout.columnSets.map((set) => ({
          layout,
          columns: set.map((spellings) =>
            positionsOf(header, (name) => spellings.split(' ').includes(bare(name))),
          ),
        })),
      );
  return sets.filter(({ columns }) => columns.every((positions) => positions.length > 0));
}

export const hasColumns = (header: readonly string[], wanted: Wanted): boolean =>
  candidates(header, wanted).length > 0;

/** `samples` are some rows, from which an error tells the user what there is to choose. */
export function chooseColumns(
  header: readonly string[],
  samples: readonly (readonly unknown[])[],
  wanted: Wanted,
): Choice {
  const [best, ...others] = candidates(header, wanted);
  if (!best) refuseMissing(header, samples, wanted);
  const quoted = (positions: number[]) => positions.map((at) => describeValue(header[at]));
  const positions = best.columns.map(([first]) => first);

  const twins = best.columns.find((column) => column.length > 1);
  if (twins) {
    const numbers = twins.map((at) => String(at + 1));
    refuseFile(
      `columns ${listOf(numbers, 'and')} (${quoted(twins).join(', ')}) name the same coordinate. ` +
        `Choose by number, as in --columns ${positions.map((at) => at + 1)}`,
    );
  }
  const rival = others.find(({ layout }) => layout === best.layout)?.columns.map(([at]) => at);
  if (rival && !wanted.isOrdered) {
    const [one, other] = [positions, rival].map((set) => columnsFlag(set.map((at) => header[at])));
    refuseFile(`it has two sets of coordinates. Choose with ${one} or ${other}`);
  }
  return { positions, layout: best.layout };
}

function columnsFlag(names: string[]): string {
  const list = names.join(',');
  return `--columns ${/^[\w,.-]+$/.test(list) ? list : JSON.stringify(list)}`;
}

function refuseMissing(
  header: readonly string[],
  samples: readonly (readonly unknown[])[],
  { names, layouts }: Wanted,
): never {
  const usual = layouts.flatMap((layout) =>
    layout.columnSets.map((set) => set.map((spellings) => spellings.split(' ')[0]).join('/')),
  );
  const problem = names
    ? `it has no column ${describeValue(names.find((word) => !named(header, word).length))}`
    : `no columns are named ${listOf(usual, 'or')}`;
  const numeric = header.filter((_, at) =>
    samples.some((cells) => typeof readCell(cells[at]) !== 'string'),
  );
  if (numeric.length === 0) {
    refuseFile(`${problem}, and no numeric column is there for --columns to choose`);
  }
  const listed = numeric.slice(0, MOST_LISTED).map(describeValue).join(', ');
  refuseFile(
    `${problem}. The numeric columns are ${listed}${numeric.length > MOST_LISTED ? ', …' : ''}. ` +
      `Choose with, for example, ${columnsFlag(numeric.slice(0, layouts[0].widths?.[0] ?? 2))}`,
  );
}

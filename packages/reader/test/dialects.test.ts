import fc from 'fast-check';
import iconv from 'iconv-lite';
import { gzipSync } from 'node:zlib';
import { read } from './reading';

const oneOf = fc.constantFrom;

const dialects = fc.record({
  delimiter: oneOf(',', ';', '\t', '|', ' '),
  lineEnd: oneOf('\n', '\r\n', '\r'),
  mark: oneOf('.', ','),
  quotesAll: fc.boolean(),
  padding: oneOf('', ' '),
  title: oneOf([], ['Survey of x and y', ''], ['# exported']),
  names: oneOf(['x', 'y'], ['Longitude', 'LAT'], ['stop_lon', 'stop_lat']),
  order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  encoding: oneOf('utf-8', 'utf-16le', 'utf-16be', 'windows-1252'),
  addBOM: fc.boolean(),
  isZipped: fc.boolean(),
  hasBlankLines: fc.boolean(),
});

// Three decimals would leave the mark in doubt, which is an error of its own.
const coordinate = fc.integer({ min: -99_999, max: 99_999 }).map((n) => n / 100);
const label = fc
  .string({ unit: oneOf(...'aé ,;|\t"\'\n#'), maxLength: 8 })
  .map((text) => `n${text}`);
const rows = fc.array(
  fc.tuple(coordinate, fc.oneof(coordinate, coordinate, oneOf('NA')), label, fc.nat(999)),
  { maxLength: 12 },
);

/** Returns the file, and the line on which each row starts. */
function write(table, dialect) {
  const { delimiter, lineEnd, mark, quotesAll, padding, order, encoding, addBOM } = dialect;
  const field = (value) => {
    const text = typeof value === 'number' ? String(value).replace('.', mark) : value;
    const isQuoted = quotesAll || text.includes(delimiter) || /["\n\t]/.test(text);
    return isQuoted ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const record = (cells) => order.map((at) => field(cells[at])).join(delimiter + padding);
  const lines = [...dialect.title, record([...dialect.names, 'name', 'count'])];
  const starts = table.map((cells) => {
    if (dialect.hasBlankLines) lines.push('');
    const start = lines.length + 1;
    lines.push(...record(cells).split('\n'));
    return start;
  });
  const bytes = iconv.encode(lines.join(lineEnd), encoding, { addBOM });
  return { bytes: dialect.isZipped ? gzipSync(bytes) : bytes, starts };
}

test('a table in any dialect is read back, and each row that is not is named', () => {
  const check = (some, dialect) => {
    const table = [[1.5, 2.5, 'first', 1], ...some];
    const { bytes, starts } = write(table, dialect);
    const { numbers, skipped, warnings } = read(bytes);
    expect([...numbers]).toEqual(table.flatMap(([x, y]) => (y === 'NA' ? [] : [x, y])));
    expect(skipped.map(({ line }) => line)).toEqual(starts.filter((_, i) => table[i][1] === 'NA'));
    expect(warnings).toEqual([]);
  };
  fc.assert(fc.property(rows, dialects, check), { seed: 1, numRuns: 100 });
});

// Each hint is taken from the printed text, split as a shell would, and followed.
import fc from 'fast-check';
import { numbersOf, read, table } from './reading';

const FLAG = /--(\w+) (?:"([^"]*)"|'([^']*)'|(\S+)) ?/g;

/** The flags of each hint in the refusal or in the warnings. */
function hintsFor(text, flags) {
  let printed;
  try {
    printed = read(text, flags).warnings.join('\n');
  } catch ({ message }) {
    printed = message;
  }
  return (printed.match(new RegExp(`(?:${FLAG.source})+`, 'g')) ?? []).map((hint) => {
    const given = [...hint.matchAll(FLAG)].map(([, flag, ...forms]) => {
      const value = forms.find(Boolean);
      return [flag, flag === 'columns' ? value.split(',') : value];
    });
    return { ...flags, ...Object.fromEntries(given) };
  });
}

const day = (year, month, date) => Date.UTC(year, month - 1, date);
const [JAN_13, JAN_14] = [day(2024, 1, 13), day(2024, 1, 14)];

// Each case is a file, what each of its hints reads from it, and the flags that it is first given.
// prettier-ignore
test.each([
  ['x;y / 1.250;2.300 / 980;720', [[1.25, 2.3, 980, 720], [1250, 2300, 980, 720]]],
  ['x\ty / 1.250\t2.300 / 980\t720', [[1.25, 2.3, 980, 720], [1250, 2300, 980, 720]]],
  ['x,y / 1/2/2024,0', [[day(2024, 2, 1), 0], [day(2024, 1, 2), 0]]],
  ['x,y / 24-01-13,0', [[day(2013, 1, 24), 0], [JAN_13, 0]]],
  ['"a, m","$b" / 1,2', [[1, 2]]],
  ['shop id,east (m),up (m) / 7,1,2', [[1, 2]]],
  ['pop,lat,lon_wgs / 7,1,2', [[2, 1]]],
  ['77\tLima\t-12.05\t-77.04\t900', [[-77.04, -12.05], [-12.05, -77.04]]],
  ['Tokyo,139.69,35.68', [[139.69, 35.68]]],
  ['100 200 300 / 150 250 350', [[100, 200, 300, 150, 250, 350]]],
  ['n,at / Lima,"-12.05, -77.04"', [[-77.04, -12.05], [-12.05, -77.04]]],
  ['n,at / Tokyo,"(139.69 35.68)"', [[139.69, 35.68]], { columns: ['at'] }],
  ['tags,east,up / a|b,1,2 / c|d,3,4', [[1, 2, 3, 4]]],
  ['# name, lat, lon / name,east,up / a,1,2', [[1, 2]]],
  ['from_x,from_y,to_x,to_y / 1,2,3,4', [[1, 2], [3, 4]]],
  ['x,y,x / 1,2,3', [[1, 2], [3, 2]]],
  ['a,b / POINT(1 2),POINT(3 4)', [[1, 2], [3, 4]]],
  ['start_id,end_id,out,in / 1,2,2024-01-13,2024-01-14', [[1, 2], [JAN_13, JAN_14]]],
  ['start_dock,end_dock,started_at,ended_at / 1,2,2024-01-13,2024-01-14', [[1, 2], [JAN_13, JAN_14]]],
  ['start_date,start_time,end_date,end_time / 2024-01-13,0:01,2024-01-14,0:02', [[JAN_13, JAN_14], [60_000, 120_000]]],
  ['{"data":[{"a":1,"b":2},{"a":3,"b":4}]}', [[1, 2, 3, 4]]],
  ['{"a b":[{"x":1,"y":2}],"$c":[{"x":3,"y":4}]}', [[1, 2], [3, 4]]],
  ['west,south,east,north / 177,-20,-178,-16', [[177, -20, -178, -16]]],
  ['[{"label":"cat","bbox":[200,150,40,30]}]', [[200, 150, 240, 180], [180, 135, 220, 165], [200, 150]]],
  ['[{"bbox":[2,2,4,6]}]', [[2, 2, 4, 6], [2, 2, 6, 8], [0, -1, 4, 5]], { structure: 'r-tree' }],
  ['a,b,c,d / 8,8,2,4', [[8, 8, 10, 12], [7, 6, 9, 10]], { structure: 'r-tree' }],
  // A hint that leads to a further question answers that too.
  ['a,b / "1,234",5', [[1234, 5], [1.234, 5]]],
  ['{"x":0,"y":0,"stops":[{"a":1,"b":2}]}', [[1, 2]]],
  // A hint that leads nowhere is not given.
  ['x,y,z / 1,2,high', []],
  ['start,end,low,high / 1,2,4,3', [[1, 2]]],
  // Warnings have hints too.
  ['x,y,z / 1,2,3', [[1, 2, 3]]],
  ['pos_x,pos_y,width,height / 1,2,3,4', [[1, 2, 4, 6]], { structure: 'r-tree' }],
  ['from,to,out,in / 1,2,2024-01-13,2024-01-14', [[JAN_13, JAN_14]]],
])('the hints for %j work as printed', (lines, results, ...[flags]) => {
  const text = table(lines);
  expect(hintsFor(text, flags).map((hint) => numbersOf(text, hint))).toEqual(results);
});

test.each([
  'chr1\t5\t9',
  'out,in / 2024-01-02,2024-01-01',
  'start_id,end_id,out,in / 1,2,2024-01-13,2024-01-14',
])('%j leads to intervals', (lines) => {
  const structures = hintsFor(table(lines)).map((hint) => read(table(lines), hint).structure);
  expect(new Set(structures)).toEqual(new Set(['segment-tree']));
});

test('every hint for a random table works', () => {
  const name = fc.constantFrom(
    ...'x y z lat lon start end from_id to_id id 2 $a a b'.split(' '),
    'a b',
    '',
  );
  const cell = fc.constantFrom(
    ...'1 7 2.5 1.250 "1,234" 1/2/24 2024-01-13 8:00 S NA a|b'.split(' '),
    'POINT(1 2)',
    '"1, 2"',
  );
  const column = fc.tuple(name, cell, fc.option(cell));
  const structure = fc.constantFrom(undefined, 'geo-tree', 'segment-tree', 'r-tree');
  let followed = 0;
  const check = (columns, structure) => {
    const text = [0, 1, 2].map((row) => columns.map((cells) => cells[row] ?? cells[1])).join('\n');
    for (const hint of hintsFor(text, { structure })) {
      expect(read(text, hint).items).toBeGreaterThan(0);
      followed++;
    }
  };
  const columns = fc.array(column, { minLength: 2, maxLength: 5 });
  fc.assert(fc.property(columns, structure, check), { seed: 1, numRuns: 200 });
  expect(followed).toBeGreaterThan(80);
});

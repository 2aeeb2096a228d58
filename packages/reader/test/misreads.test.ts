// Files that could be read wrongly without anyone noticing.
import iconv from 'iconv-lite';
import {
  collection,
  expectReading,
  feature,
  NOTHING,
  numbersOf,
  point,
  read,
  skippedIn,
} from './reading';

test.each([
  ['n|x|y / "a|1|2 / b|3|4 / 12"|5|6 / c|7|8', [1, 2, 3, 4, 5, 6, 7, 8], /quote.*line 2\./],
  ['n,x,y / "a,1,2 / b,3,4 / "c",5,6', [1, 2, 3, 4, 5, 6], /quote.*line 2\./],
  ['x\ty\tn / 1\t2\t" / 3\t4\t" / 5\t6\tc', [1, 2, 3, 4, 5, 6], /line 2 and line 3/],
  ['x,y,n / 1,2," / 3,4," / 5,6,7" pipe', [1, 2, 3, 4, 5, 6], /line 2 and line 3/],
  // These two are valid RFC 4180.
  ['id,x,y,n / 1,10,20,"from / 2,11,21,last" / 3,30,40,ok', [10, 20, 30, 40], /rows.*lines 2 to 3/],
  ['n;x;y / "a;1;2 / b;3;4 / 12";5;6 / c;7;8', [5, 6, 7, 8], /rows.*lines 2 to 4/],
  ['x,y / 1,2 / "3,4 / 5,6', [1, 2, 5, 6], /3: x is/],
  ['n,x,y / "a / b,3,4 / c",5,6', [5, 6], /look like rows.*lines 2 to 4/],
  ['n,x,y / "Flat, 12, Road / Lima",5,6', [5, 6], NOTHING],
  ['n,x,y / "a,, / b",5,6', [5, 6], /look like rows.*lines 2 to 3/],
  ['1,2 / x,y / 3,4', [3, 4], /1: it stands above the header/],
  ['Year,2024,by hand / x,y / 3,4', [3, 4], /title.*line 1/],
  ['n,x,y / a,1,2 / b,3,4 / Total,5,7', [1, 2, 3, 4, 5, 7], NOTHING],
  ['n,x,y / a,1,2 / Subtotal,1,2 / b,3,4 / Subtotal,3,4 / Total,4,6', [1, 2, 3, 4], /6: .*totals/],
  ['n,x,y / a,1,2 / b,,4 / Total,1,6', [1, 2, 1, 6], /Line 4 .* may be a row of totals/],
])('no row vanishes from %s', (text, numbers, told) => expectReading(text, numbers, told));

test.each([
  ['h,x,y,pop / 9,1,2,70 / 3,4,80', [1, 2], /3: it has 3 fields and the header 4/],
  ['h,x,y,note / 9,1,2,ok / 9,3,4', [1, 2, 3, 4], /missing.*line 3/],
  ['x,y,note / 1,2, / 3,5,4, / 5,6,ok', [1, 2, 5, 6], /3: it has 4 fields/],
  ['x,y / 1,2, / 3,4,', [1, 2, 3, 4], NOTHING],
  ['id,x,y / 1,5,6, / 2,7,8,', [5, 6, 7, 8], NOTHING],
  ['x,y,note / 1,5,6, / 2,7,8,ok', [5, 6, 7, 8], /row name/],
  ['x,y,note / 1,5,6, / 2,7,8,', [5, 6, 7, 8], /row name/],
  ['"x" "y" / "a b" 5 6 / "c" 7 8', [5, 6, 7, 8], /row name/],
  ['n x y z / "" 5 6 7', [5, 6], /--columns x,y,z/],
  ['x,y,z / 1,2,3', [1, 2], /--columns x,y,z/],
  ['{"x":0,"y":0,"stops":[{"x":1,"y":2}]}', [1, 2], /"stops".*not read/],
  ['{"x":0,"y":0,"stops":[{"a":1,"b":2}]}', [0, 0], /one row.*--list stops/],
])('no column is shifted or dropped in %s', (text, numbers, told) =>
  expectReading(text, numbers, told),
);

test.each([
  ['lat,lon / 1,2', 'lat,lon', 'geo-tree', [2, 1], NOTHING],
  ['lat,lon / 1,2', 'lat,lon', 'kd-tree', [1, 2], NOTHING],
  ['lat,lon / 1,2', '1,2', 'geo-tree', [1, 2], /suggest --columns lon,lat/],
  ['a,b / 1N,2E / 3E,4N', 'a,b', 'geo-tree', [3, 4], /2: a is "1N", not a longitude/],
  [
    'x_min,x_max,y_min,y_max / 1,2,3,4',
    'x_min,x_max,y_min,y_max',
    undefined,
    [1, 3, 2, 4],
    NOTHING,
  ],
])('axes go by their names in %s, with --columns %s for %s', (text, names, structure, ...right) =>
  expectReading(text, ...right, { columns: names.split(','), structure }),
);

test('a single column keeps its grouped numbers', () =>
  expect(numbersOf('v\n1 000\n2 500', { columns: ['v'] })).toEqual([1000, 2500]));

test('names decide between points, intervals and boxes', () => {
  expect(read('min_lon,min_lat,max_lon,max_lat\n1,2,3,4').structure).toBe('r-tree');
  expect(read('box.xmin,box.ymin,box.xmax,box.ymax\n1,2,3,4').structure).toBe('r-tree');
  expect(numbersOf('x1,y1,x2,y2\n1,2,3,4', { structure: 'r-tree' })).toEqual([1, 2, 3, 4]);
  expect(read('#chrom\tchromStart\tchromEnd\nchr1\t1\t2').structure).toBe('segment-tree');
});

describe('geometries', () => {
  const line = { type: 'LineString', coordinates: [[5, 1], [2, 7]] }; // prettier-ignore
  const nested = { type: 'GeometryCollection', geometries: [line, point(9, 0)] };
  const mixed = collection(
    ...Array(300).fill(feature(point(1, 2))),
    feature(line),
    feature(nested),
  );

  test('give their boxes, however late the first with an extent comes', () => {
    expect(read(mixed)).toMatchObject({ items: 302, structure: 'r-tree' });
    expect(numbersOf(mixed).slice(-12)).toEqual([1, 2, 1, 2, 2, 1, 5, 7, 2, 0, 9, 7]);
    expect(numbersOf('g\n"POLYGON ((0 1, 4 1, 2 3, 0 1))"')).toEqual([0, 1, 4, 3]);
  });

  test('are skipped by a structure for points', () => {
    const skipped = skippedIn(mixed, { structure: 'kd-tree' });
    expect(skipped).toHaveLength(2);
    expect(skipped[0]).toMatch(/"LineString", not a Point/);
  });
});

test('a code page that is not detected is asked for', () => {
  const bytes = iconv.encode('долгота,широта\n1,2', 'windows-1251');
  expect(read(bytes, { columns: ['1', '2'] }).warnings[0]).toMatch(/--encoding/);
  expect(read(bytes, { columns: ['1', '2'], encoding: 'cp1251' }).columns[1]).toBe('широта');
  expect(read(iconv.encode('n,x,y\nélève’s,1,2', 'windows-1252')).encoding).toBe('windows-1252');
});

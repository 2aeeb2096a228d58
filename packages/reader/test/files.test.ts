import iconv from 'iconv-lite';
import { gzipSync } from 'node:zlib';
import { collection, feature, numbersOf, point, read, skippedIn } from './reading';

const CLEAN = 'name,x,y\nZürich,8.54,47.3769\nLima,-77.04,-12\n';
const NUMBERS = [8.54, 47.3769, -77.04, -12];

describe('a file as people save it reads as the clean one', () => {
  test.each([
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16be', true],
    ['utf-16le', false],
    ['utf-16be', false],
    ['windows-1252', false],
  ])('%s, byte-order mark: %s', (encoding, addBOM) => {
    const bytes = iconv.encode(CLEAN.replace('x,y', 'Länge,€'), encoding, { addBOM });
    expect(read(bytes, { columns: ['länge', '€'] })).toMatchObject({
      encoding,
      columns: ['Länge', '€'],
    });
    expect(numbersOf(iconv.encode(CLEAN, encoding, { addBOM }))).toEqual(NUMBERS);
  });

  test.each(
    Object.entries({
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      tabs: CLEAN.replaceAll(',', '\t'),
      'semicolons and decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ','),
      'quoted decimal commas': 'x,y\n"8,54","47,3769"\n"-77,04",-12',
      'quoted fields': '"name","x","y"\n"a, ""b""\nc", "8.54",47.3769\n5" pipe,-77.04,-12',
      'padded headers': CLEAN.replace('x,y', ' X , Y '),
      'latitude first, with units': 'Latitude (°N),LNG\n47.3769,8.54\n−12,−77.04',
      'blank rows': `\n${CLEAN.replaceAll('\n', '\n\n,,\n')}`,
      'a title': `[Survey 3] Places, by hand; 2024\n\n${CLEAN}`,
      'runs of spaces': '# x   y\n  8.54  47.3769\n-77.04\t-12 ',
      'names with an affix': 'stop_id,stopLat,stopLon\n1,47.3769,8.54\n2,-12,-77.04',
      hemispheres: 'lat,lon\n47.3769° N,E 8.54\n12S,77.04W',
      'Well-Known Text': 'id,shape\n1,POINT (8.54 47.3769)\n2,SRID=3857;POINT(-77.04 -12 5)',
      'quotes in mid-field': 'n,x,y\n"Big" Rock,"8.54" ,47.3769\n "a, b" ,-77.04,-12',
      'negatives as in a ledger': 'x,y\n8.54,47.3769\n(77.04),12-',
      'a Markdown fence': '```json\n[[8.54,47.3769],[-77.04,-12]]\n```\n',
      gzip: gzipSync(CLEAN),
      'Shift-JIS, with a bar inside a letter': iconv.encode(
        'n|x|y\nポート|8.54|47.3769\n東京|-77.04|-12',
        'shift_jis',
      ),
      'a wrapper':
        '{"start":{"n":2},"end":{"m":2},"errors":[{"a":1}],"result":{"data":[{"x":8.54,"y":47.3769},{"x":-77.04,"y":-12}]}}',
      'rows under keys': '{"a":{"x":8.54,"y":47.3769},"b":{"x":-77.04,"y":-12}}',
      'arrays under a header': '[["lat","lon"],[47.3769,8.54],[-12,-77.04]]',
      'arrays beside their names': '{"columns":["y","x"],"data":[[47.3769,8.54],[-12,-77.04]]}',
      'NaN in unused fields':
        '[{"v":NaN,"x":8.54,"y":47.3769},{"x":-77.04,"y":-12,"v":[-Infinity, NaN]}]',
      'NaN in JSON Lines': '{"x":8.54,"y":47.3769,"v":NaN}\n{"x":-77.04,"y":-12}',
      'a MultiPoint': '{"type":"MultiPoint","coordinates":[[8.54,47.3769],[-77.04,-12]]}',
      'GeoJSON with leading commas': `{"features":[\n${JSON.stringify(point(8.54, 47.3769))}\n,${JSON.stringify(point(-77.04, -12))}\n]}`,
      'a stray zero byte': CLEAN.replace('Lima', 'Li\0ma'),
      'a JSON array': '// places\n[{"x":8.54,"Y":"47.3769"},{"Y":-12,"x":-77.04}]',
      'JSON pairs': '[[8.54,47.3769],\n[-77.04,-12]]',
      'JSON Lines': '# places\n{"x":8.54,"y":47.3769}\r\n\r\n{"x":-77.04,"y":-12}',
      GeoJSON: collection(
        feature(point(8.54, 47.3769, 400), { x: 1, y: 1 }),
        feature(point(-77.04, -12)),
      ),
      'GeoJSON Lines': [point(8.54, 47.3769), feature(point(-77.04, -12))]
        .map((row) => JSON.stringify(row))
        .join('\n'),
    }),
  )('%s', (_, content) => {
    expect(numbersOf(content)).toEqual(NUMBERS);
    expect(read(content).skipped).toEqual([]);
  });
});

describe('columns', () => {
  test('come with their bounds, and decide the structure', () => {
    expect(read(CLEAN)).toMatchObject({
      items: 2,
      columns: ['x', 'y'],
      bounds: { min: [-77.04, -12], max: [8.54, 47.3769] },
      structure: 'kd-tree',
    });
    expect(read('Start,End\n1,2').structure).toBe('segment-tree');
    expect(read('min_x,min_y,max_x,max_y\n1,2,3,4').structure).toBe('r-tree');
  });

  test('follow the structure', () => {
    const content = 'x,y,lon,lat,start,end\n1,2,3,4,5,6';
    expect(numbersOf(content, { structure: 'geo-tree' })).toEqual([3, 4]);
    expect(numbersOf(content, { structure: 'segment-tree' })).toEqual([5, 6]);
  });

  test('can be named, numbered or nested', () => {
    expect(numbersOf('a,b,c\n1,2,3', { columns: ['C', 'a', '2'] })).toEqual([3, 1, 2]);
    expect(numbersOf('Title\n1,2,3\n2,1,6', { columns: ['1', '2'] })).toEqual([1, 2, 2, 1]);
    expect(numbersOf('Title\na;b\n1,5;2', { columns: ['2', '1'] })).toEqual([2, 1.5]);
    expect(numbersOf('[{"at":{"p":[4,5]}}]', { columns: ['at.p.2', 'at.p.1'] })).toEqual([5, 4]);
  });
});

describe('cells', () => {
  test('ISO dates are milliseconds, in UTC unless they say otherwise', () => {
    expect(numbersOf('start,end\n2024-02-29,2024-03-01T02:30:00.5+02:00')).toEqual([
      Date.UTC(2024, 1, 29),
      Date.UTC(2024, 2, 1, 0, 30, 0, 500),
    ]);
  });

  test.each([
    ['1/2/2024,1/13/2024', {}, [0, 2], [0, 13]],
    ['1.2.2024,13.02.2024', {}, [1, 1], [1, 13]],
    ['1/2/2024,3/4/2024', { dates: 'month-first' }, [0, 2], [2, 4]],
    ['1/1/2024 12:30 AM,1/1/2024 1:05 pm', {}, [0, 1, 0, 30], [0, 1, 13, 5]],
    ['2 Jan 2024,"March 4, 2024"', {}, [0, 2], [2, 4]],
  ])('the whole file decides what the dates %s mean', (row, options, start, end) =>
    expect(numbersOf(`start,end\n${row}`, options)).toEqual([
      Date.UTC(2024, ...start),
      Date.UTC(2024, ...end),
    ]),
  );

  test('degrees have minutes and seconds', () =>
    expect(numbersOf(`lat\tlon\n12°07'30"S\t-0° 45′\nN 48 15\t2º30'00''E`)).toEqual([
      -0.75, -12.125, 2.5, 48.25,
    ]));

  test.each([
    ['x,y\n1.234,5', {}, [1.234, 5]],
    ['lon;lat\n8.541;47.376', {}, [8.541, 47.376]],
    ['x;y\n1,234;5', {}, [1.234, 5]],
    ['x;y\n1.234;2.000,5', {}, [1234, 2000.5]],
    ['x,y\n"1,234","1,000,000"', {}, [1234, 1e6]],
    ['x,y\n"1,234",1 000.5', { decimal: 'point' }, [1234, 1000.5]],
    ['x,y\n"1,234",1e3', { decimal: 'comma' }, [1.234, 1000]],
  ])('the whole file decides what a mark means in %j', (content, options, numbers) =>
    expect(numbersOf(content, options)).toEqual(numbers),
  );
});

describe('skipped rows have a line and a reason', () => {
  test('in a table', () => {
    const rows = [
      'Title',
      'n,x,y',
      '"a\nb",1,2',
      'c,,2',
      '',
      'd,0x10,2',
      'e,1',
      'f,1,5,2',
      'Total,1,2',
    ];
    expect(skippedIn(rows.join('\r\n'))).toEqual([
      '5: x is empty',
      '7: x is "0x10", not a finite number or an ISO date',
      '8: y is missing',
      '9: it has 4 fields and the header 3, so they may be shifted',
      '10: it is a row of totals',
    ]);
  });

  test('for what the structure would refuse', () => {
    expect(skippedIn('start,end\n1,2\n3,1')).toEqual(['3: it starts after it ends']);
    expect(skippedIn('lon,lat\n1,2\n3,91', { structure: 'geo-tree' })).toEqual([
      '3: latitude 91 is beyond ±90',
    ]);
  });

  test('in JSON', () => {
    expect(skippedIn('[\n{"x":1,"y":2},\n{"x":null,\n"y":2},\n7\n]')).toEqual([
      '3: x is empty',
      '5: it is 7, not an object or an array',
    ]);
    expect(skippedIn('{"x":1,\n{"x":1,"y":2}\n{"x":1e999,"y":2}')).toEqual([
      '1: it is not valid JSON',
      '3: x is Infinity, not a finite number or an ISO date',
    ]);
    expect(
      skippedIn(collection(feature(null), feature({ type: 'Polygon' }), feature(point(1, 2)))),
    ).toEqual(['4: it has no geometry', expect.stringMatching(/^9: its geometry cannot be read/)]);
  });
});

test.each([
  ['', /is empty/],
  ['x,y\n', /no rows/],
  ['[]', /no rows/],
  ['PK\x03\x04', /spreadsheet/],
  ['city,east,up\nLima,1,2', /numeric columns are "east", "up".*--columns east,up/],
  ['1,2\n3,4', /--columns 1,2/],
  ['x,y,lon,lat\n1,2,3,4', /--columns x,y or --columns lon,lat/],
  ['x,y,X\n1,2,3', /--columns x,y or --columns X,y/],
  ['x,y\n"1,234",5', /"1,234" on line 2.*--decimal/],
  ['x;y\n1.234;5,5', /"1.234" on line 2.*--decimal/],
  ['start,end\n01/02/2024,03/02/2024', /line 2.*day and month/],
  ['start,end\n2023-02-29,2024-01-01', /does not exist/],
  ['start,end\n2024-01-01,2024-01-02\n2023,2024-01-02', /date on line 2 and a number on line 3/],
  ['start,end\n1/2/2024,1/13/2024\n13/1/2024,14/1/2024', /"13\/1\/2024" on line 3 is day-first/],
  ['x,y\n"48°61\'N",1', /angle that does not exist/],
  ['<?xml version="1.0"?>\n<gpx><wpt lat="1" lon="2"/></gpx>', /GPX.*ogr2ogr/],
  ['{"type":"Topology","transform":{"scale":[1,1]},"arcs":[]}', /TopoJSON.*ogr2ogr/],
  ['{"x":[1,2,3],"y":[4,5,6]}', /list for each column/],
  [
    '{"a":{"0":1,"1":2,"2":3,"3":4,"4":5},"b":{"0":1,"1":2,"2":3,"3":4,"4":5}}',
    /list for each column/,
  ],
  ['{"east":[1,2,3],"up":[4,5,6]}', /list for each column/],
  ['[{"x":1,"y":NaN "z":2}]', /not valid JSON/],
  [Buffer.from('1f8b0800', 'hex'), /damaged gzip/],
  ['[{"x":1,"y":2},\n{"x":1', /line 2.*ends too soon/],
])('%j is refused with the cause', (content, message) =>
  expect(() => read(content)).toThrow(message),
);

test.each(['', '{"x":1,"y":2}\n'])('nesting has a stated limit (%j)', (before) => {
  const nested = (depth) => `${before}{"x":1,"y":2,"z":${'['.repeat(depth)}${']'.repeat(depth)}}`;
  expect(read(nested(999)).skipped).toEqual([]);
  expect(() => read(nested(5000))).toThrow(/depth limit of 1,000/);
});

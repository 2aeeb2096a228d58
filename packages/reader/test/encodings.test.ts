import iconv from 'iconv-lite';
import { numbersOf, read } from './reading';

const CITIES = '東京 大阪 名古屋 札幌 福岡 横浜 神戸 京都 さいたま 川崎 広島 仙台'.split(' ');

describe('needs no flag', () => {
  test.each([
    ['utf-32le', 'Länge', '経度', true],
    ['utf-32be', 'Länge', '経度', true],
    ['utf-16be', 'Länge', '経度', false],
    ['shift_jis', '経度', '緯度', false],
    ['windows-1252', 'côté', 'élève’s', false],
    ['gb18030', '经度', '纬度', false],
  ])('%s, for the columns %s and %s', (encoding, x, y, addBOM) => {
    const bytes = iconv.encode(`name,${x},${y}\na,1,2`, encoding, { addBOM });
    expect(read(bytes, { columns: [x, y] })).toMatchObject({ columns: [x, y], warnings: [] });
  });

  test.each([
    ['shift_jis', '[{"n":"表","x":1,"y":2}]'],
    ['shift_jis', 'n,x,y\na,１,２'],
    ['windows-1252', 'n|x|y\nCafé|1°00’E|2°N'],
    ['utf-8', 'n,x,y\n東京,1,2'],
  ])('%s: %j', (encoding, text) => expect(numbersOf(iconv.encode(text, encoding))).toEqual([1, 2]));

  test('Shift-JIS that begins late in a long file', () => {
    const rows = [...Array(70).fill('a'.repeat(1000)), ...CITIES, 'ポート'].map((n) => `${n}|1|2`);
    const bytes = iconv.encode(['n|x|y', ...rows].join('\n'), 'shift_jis');
    expect(read(bytes)).toMatchObject({ encoding: 'shift_jis', items: rows.length });
  });
});

test.each(['utf-16le', 'utf-16be'])('%s with no mark is refused for its own fault', (encoding) =>
  expect(() => read(iconv.encode('east,up\n1,2\n3,4', encoding))).toThrow(/--columns east,up$/),
);

test('a guess is owned up to where it may be the cause', () => {
  const gbk = iconv.encode('名称,经度,纬度\n北京,116.4,39.9\n', 'gbk');
  expect(() => read(gbk)).toThrow(/--encoding.*--columns/);
  expect(() => read(gbk, { encoding: 'gbk' })).toThrow(/"纬度"\. Choose with/);
  const { warnings, items } = read(iconv.encode('lon,lat\n1,2\n3°,4°', 'cp850'));
  expect([items, warnings]).toEqual([1, [expect.stringContaining('--encoding')]]);
});

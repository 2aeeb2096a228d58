// Files that can be read in several ways, of which one is clearly best.
import { collection, expectReading, feature, NOTHING, point, read, table } from './reading';

/** Each case is a file, its numbers, what the user is told, and flags. */
const cases = (title, list) =>
  test.each(list)(`${title}: %j`, (text, numbers, ...[told = NOTHING, flags]) =>
    expectReading(text, numbers, told, flags),
  );

const day = (month, date, ...time) => Date.UTC(2024, month - 1, date, ...time);
const hours = (count) => count * 3_600_000;
const BOXES = { structure: 'r-tree' };

cases('a comment is no header', [
  ['# Fields: name, latitude, longitude / name,longitude,latitude / a,2.35,48.85', [2.35, 48.85]],
  ['Holds name, lat, lon / # version,2 / name,lon,lat / a,1,2', [1, 2], /title.*line 2/],
  ['Fields: name, lat, lon / #name,lon,lat / a,1,2', [1, 2]],
  ['name,lon,lat / # as name, lat, lon / a,1,2', [1, 2], /^2: lon is "lat"/],
  ['# Fields: name, lat, lon / a,1,2', [2, 1]],
  ['# lon,lat / deg,deg / 1,2', [1, 2], /^2: # lon is "deg"/],
  ['x,y,a,b / NA,NA,x,y / 1,2,c,d', [1, 2], /^2: x is "NA"/],
]);

cases('times come before the numbers of stations', [
  [
    'starttime,stoptime,start station id,end station id / 2024-01-13 10:00,2024-01-13 11:00,72,500',
    [day(1, 13, 10), day(1, 13, 11)],
  ],
  [
    'start_station_id,end_station_id,started_at,ended_at / 1,2,2024-01-13,2024-01-14',
    [day(1, 13), day(1, 14)],
  ],
  ['from_node_id,to_node_id,geom / 1,2,POINT(3 4)', [3, 4]],
  ['started_at,ended_at,start_lat,end_lat / 5,6,1,2', [5, 6]],
  ['start_id,end_id / 1,2', [1, 2]],
  ['started_at,ended_at,stop_lon,stop_lat / 2024-01-13,2024-01-14,1,2', [1, 2]],
  ['from,to,out,in / 1,2,2024-01-13,2024-01-14', [1, 2], /out and in are not read/],
  ['from,to,geom / Lima,Quito,POINT(3 4)', [3, 4]],
]);

cases('a hemisphere may have a column of its own', [
  ['name,lat,NS,lon,EW / a,33.9,S,151.2,E / b,40.7,N,74.0,W', [151.2, -33.9, -74, 40.7]],
  ['lat;lon;lat_dir;lon_dir / 1,5;2,5;south;West', [-2.5, -1.5]],
  ['a,lat,b,lon / S,1,W,2', [-2, -1]],
  ['lat,hemisphere,lon / 1,S,-2', [-2, -1]],
  ['lat,NS,lon,EW / -1,S,2 W,W / 3,,4,', [-2, -1, 4, 3]],
  ['[{"lat":1,"latRef":"S","lon":2,"lonRef":"W"}]', [-2, -1]],
  ['a,1.5,S,2.5,W', [-2.5, -1.5], NOTHING, { columns: ['4', '2'] }],
  [`lat,NS,lon${' / 1,S,2'.repeat(4)} / 1,Q,2`, [2, -1, 2, -1, 2, -1, 2, -1], /^6: NS is no/],
  ['lon,lat,bound / 1,2,S', [1, 2], /bound is not read/],
  ['lat,bound,lon,side / 1,S,-2,E', [-2, 1], /bound is not read/],
  ['x,y,hemisphere / 500000,6250000,S', [500000, 6250000]],
]);

cases("a hemisphere may be in a column's name", [
  ['name,Latitude (°N),Longitude (°W) / A,41.5,70.7 / B,42.3,71.1', [-70.7, 41.5, -71.1, 42.3]],
  ['Latitude (S),lon [degrees_west] / 1,2 / 3N,4E', [-2, -1, 4, 3]],
  ['[{"x (ºW)":1,"y (deg S)":2}]', [-1, -2]],
  ['lat,lon（°W） / 1,2', [-2, 1]],
  ['lat,lon (°W) / 1,-2 / 3,4', [-2, 1, 4, 3], /lon \(°W\) keeps its signs/],
  ['lat (°N/°S),lon (E/W) / 1,2', [2, 1]],
  ['x (s),y (W) / 1,2', [1, 2]],
  ['lat_S,lon_W / 1,2', [2, 1], /lon_W keeps.*\n.*lat_S keeps/, { columns: ['2', '1'] }],
  ['Latency (s),lat (s) / 1,2', [1, 2], /^Column lat \(s\) keeps[^\n]*$/, { columns: ['1', '2'] }],
]);

cases('the first rows may lack their data', [
  ['id,shape / 7, / 8,POINT(3 5) / 9,POINT(6 1)', [3, 5, 6, 1], /^2: it has no geometry$/],
  ['id,shape / 7 / 8,POINT(3 5)', [3, 5], /^2: it has no geometry$/],
  ['Parks / id,a,b,shape / 6,,, / 7,NA,, / 8,p,q,POINT(3 5)', [3, 5], /^3: .*\n4: .*geometry$/],
]);

cases('a box may be a point and a size', [
  ['x,y,width,height / 10,20,30,40 / 5,5,-1,6', [10, 20, 40, 60], /^3: a minimum/, BOXES],
  ['h,w,top,left / 40,30,20,10', [10, 20, 40, 60], NOTHING, BOXES],
  ['x_center,y_center,width,height / 10,20,4,8', [8, 16, 12, 24], NOTHING, BOXES],
  ['[{"box":{"x":10,"y":20,"w":30,"h":40}}]', [10, 20, 40, 60], NOTHING, BOXES],
  ['x,y,w,h / 1,2,3,4', [1, 2, 4, 6], NOTHING, { ...BOXES, columns: ['x', 'w', 'y', 'h'] }],
  ['pos_x,pos_y,width,height / 1,2,3,4', [1, 2], /width and height are not read/, BOXES],
  ['lon,lat,width,height / 1,2,3,4', [1, 2], NOTHING, BOXES],
  ['x,y,width,height / 10,20,30,40', [10, 20]],
]);

cases('a geometry stays whole', [
  [
    'id,name,geom / 1,a, / 2,b,SRID=4326;POINT(3 4) / 3,c,SRID=4326;POINT(5 6)',
    [3, 4, 5, 6],
    /^2: /,
  ],
  ['name,geom / a,NULL / b, / c,POINT(3 4)', [3, 4], /^2: .*\n3: /],
  ['id;geom / 1;SRID=4326;POINT(3 4)', [3, 4]],
  ['POLYGON ((0 0, 1 0, 1 1, 0 0)) / POLYGON ((5 5, 6 5, 6 7, 5 5))', [0, 0, 1, 1, 5, 5, 6, 7]],
  ['LINESTRING (0 0, 1 1) / POLYGON ((5 5, 6 5, 6 7', [0, 0, 1, 1], /^2: its geometry cannot/],
  ['GEOMETRYCOLLECTION (POINT (0 0), POINT (1 1))', [0, 0, 1, 1]],
  ['id,wkt,name / 1,LINESTRING(0 1, 2 3),a', [0, 1, 2, 3]],
  ['name,x,y / Point (north,1,2', [1, 2]],
  ['tags,WKT / a|b,POINT (1 2) / c|d,POINT (3 4)', [1, 2, 3, 4]],
  ['tags,a,b / p;q,1,2 / r;s,3,4', [1, 2, 3, 4], NOTHING, { columns: ['2', '3'] }],
  ['id,wkt / 1,"LINESTRING(0 0 5 6,1 1 5 7)"', [0, 0, 1, 1]],
  ['g / "GEOMETRYCOLLECTION(POINT(1  2 3), / LINESTRING(0 0 5 6,4 1 5 7))"', [0, 0, 4, 2]],
]);

const HALVES = { columns: ['at.2', 'at.1'] };
cases('a pair may have whole numbers', [
  [
    'n,at / a,"12.5,-69.9" / b,"33,65"',
    [-69.9, 12.5, 65, 33],
    NOTHING,
    { ...HALVES, decimal: 'point' },
  ],
  ['n,at / a,"12,69" / b,33 650', [69, 12, 650, 33], NOTHING, HALVES],
  ['n|at / a|12,5; 69,9 / b|33,65', [69.9, 12.5], /^3: .*one number/, HALVES],
]);

cases('a box may cross the antimeridian', [
  [
    'west,south,east,north / 177,-20,-178,-16 / 1,2,3,4',
    [1, 2, 3, 4],
    /give --structure geo-box-tree\n2: /,
  ],
  [
    'west,south,east,north / 177,-20,-178,-16 / 1,2,3,91',
    [177, -20, -178, -16],
    /^3: latitude/,
    { structure: 'geo-box-tree' },
  ],
]);

const GLOBE = { structure: 'geo-box-tree' };
const FIJI = 'MULTIPOLYGON(((177 -20,180 -20,180 -16,177 -20)),((-180 -20,-178 -16,-180 -20)))';
cases('on the globe, a box leaves out the widest gap between the parts', [
  [FIJI, [177, -20, -178, -16], NOTHING, GLOBE],
  [FIJI, [-180, -20, 180, -16], NOTHING, BOXES],
  ['MULTILINESTRING((170 1,180 2),(-180 2,-170 3))', [170, 1, -170, 3], NOTHING, GLOBE],
  ['MULTIPOINT(179 1,-179 2,-170 3)', [179, 1, -170, 3], NOTHING, GLOBE],
  ['GEOMETRYCOLLECTION(POINT(179 1),LINESTRING(-179 2,-9 3))', [179, 1, -9, 3], NOTHING, GLOBE],
  ['MULTIPOINT(-80 1,80 2)', [-80, 1, 80, 2], NOTHING, GLOBE],
  ['MULTILINESTRING((-170 1,170 2),(-160 1,-150 2))', [-170, 1, 170, 2], NOTHING, GLOBE],
]);

cases('a time of day counts from midnight', [
  ['start_time,end_time / 08:00:00,25:30:00 / 9:30 AM,1:00 pm', [8, 25.5, 9.5, 13].map(hours)],
  ['start,end / 08:00,09:00 / 08:61,09:00', [8, 9].map(hours), /^3: .*time that does not exist/],
  [
    'start,end / 01:30,24:00 / 59:00,61:30',
    [1.5, 24, 59, 61.5].map(hours),
    /^.*"59:00".*hours and minutes.*$/,
  ],
  ['x,y / 1,2 / 12:30,4 / 1.2.24,4 / 5,6', [1, 2, 5, 6], /^3: .*not a number\n4: /],
  ['lat,lon / 48:51:24N,2E / 48:51:24,2:21:03', [2, 48 + 51 / 60 + 24 / 3600], /^3: .*hemisphere/],
]);

cases('a year may have two digits', [
  ['start,end / 1/13/24,1/15/24', [day(1, 13), day(1, 15)], /1969 to 2068.*2024-01-13/],
  ['start,end / 1/2/24,3/4/24', [day(2, 1), day(4, 3)], /2024-02-01/, { dates: 'day-first' }],
  ['start,end / 13.01.24,15.01.24 10:00', [day(1, 13), day(1, 15, 10)], /2024-01-13/],
  ['start,end / 31-Dec-69,13-Jan-24', [-hours(24), day(1, 13)], /1969-12-31/],
  ['start,end / 99-12-31,24-01-13', [Date.UTC(1999, 11, 31), day(1, 13)], /1999-12-31/],
]);

cases('numbers that may be dates are named', [
  [
    'start_date,end_date / 20310601,20320229',
    [20310601, 20320229],
    /start_date and end_date.*YYYYMMDD/,
  ],
  ['start_time,end_time / 203106011200,203106011300', [203106011200, 203106011300], /YYYYMMDD/],
  ['start,end / 20310601,20320229', [20310601, 20320229]],
  ['Start Date,End Date / 45304,45306.5', [45304, 45306.5], /Start Date and End Date.*Excel/],
  ['started_at,ended_at / 45304,45306', [45304, 45306], /Excel/],
  ['start,end / 45304,45306', [45304, 45306]],
  ['start_time,end_time / 1705000000,1705000060', [1705000000, 1705000060]],
]);

cases('JSON values may follow one another', [
  ['{ /   "x": 1, /   "y": 2 / } / { /   "x": 3, /   "y": null / }', [1, 2], /^5: y is empty/],
  ['{"x":1,"y":2}{"x":3,"y":4}', [1, 2, 3, 4]],
  ['{"x":1,"y":2}, / {"x":3,"y":4},', [1, 2, 3, 4]],
  ['{} / { / "x":1, / "y":2 / }', [1, 2], /^1: x is missing/],
  ['[ / 1, / 2 / ] / [ / 3, / 4 / ]', [1, 2, 3, 4]],
  ['[ / {"x":1,"y":2} / ] / [ / {"x":3,"y":4} / ]', [1, 2, 3, 4]],
  [collection(feature(point(1, 2))) + collection(feature(point(3, 4))), [1, 2, 3, 4]],
]);

describe('columns may first appear after the sampled rows', () => {
  const rows = [...Array(250).fill('{"id":1}'), '{"x":1,"y":2}'];
  test.each([
    ['JSON Lines', rows.join('\n'), { columns: ['x', 'y'] }],
    ['a document', `{"data":[${rows}]}`, {}],
    ['CSV', `id,geom${'\n1,'.repeat(250)}\n2,POINT(1 2)`, { columns: ['geom'] }],
  ])('in %s', (_, text, flags) => {
    const { numbers, skipped } = read(text, flags);
    expect([[...numbers], skipped.length]).toEqual([[1, 2], 250]);
  });
});

test.each([
  [
    'start,end / 08:00,09:00 / 2024-01-13,2024-01-14 / 08:00,09:00',
    /a time on line 2 and a date on line 3/,
  ],
  ['{ / "x":1, / "y":2 / } / { / "x":', /line 7/],
  ['{"data":[]}]', /line 1, column 12/],
  ['POLYGON ((0 0, /  1 0, 1 1, /  0 0))', /several lines/],
  ['id,geom / 1,0101000020E6100000CDCCCCCCCCCC0240CDCCCCCCCC6C4840', /geom is hex WKB.*ST_AsText/],
  ['id,geom / 1, / 2,\\x00000000014000000000000000c010000000000000', /geom is hex WKB/],
  ['id,wkt / 1,CIRCLE(1 2)', /numeric columns are "id"$/],
])('%j is refused', (text, message) => expect(() => read(table(text))).toThrow(message));

test.each([
  ['g / 010100000000000000000000400000000000000840', { columns: ['g'] }, /hex WKB/],
  ['x,y / 1,2', { boxes: 'corner-size' }, /--boxes needs four columns/],
])('%j is refused with %j', (text, flags, message) =>
  expect(() => read(table(text), flags)).toThrow(message),
);

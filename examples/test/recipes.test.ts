// Each example is driven at random, beside a plain list. Whole numbers put many things on edges.
import { geoArea } from '@dyn/geo';
import { seededRandom } from '@dyn/geometry';
import { Calendar } from '../calendar';
import { Drawing } from '../drawing-app';
import { Fleet } from '../live-fleet';

const random = seededRandom(1);
const upTo = (most) => Math.floor(random() * (most + 1));
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

test('the fleet knows its viewports, zones, cells and silent vehicles', () => {
  const inZones = new Set();
  const fleet = new Fleet((id, event, zone) => {
    expect(inZones.has(`${id} ${zone}`)).toBe(event === 'leaves');
    inZones[event === 'enters' ? 'add' : 'delete'](`${id} ${zone}`);
  });
  const nearDateLine = () => [((340 + upTo(39)) % 360) - 180, upTo(39) - 20];
  const reports = new Map();
  const areas = [];

  for (let now = 0; now < 3000; now++) {
    const [id, at] = [`v${upTo(600)}`, nearDateLine()];
    fleet.report(id, at, now);
    reports.set(id, { id, at, now });
    if (now % 300 !== 299) continue;

    const outline = { type: 'Polygon', coordinates: [times(4, nearDateLine)] };
    fleet.addZone(`${areas.push(geoArea(outline)) - 1}`, outline);
    fleet.expire(now - 900);
    const live = [...reports.values()].filter((report) => report.now >= now - 900);
    const idsWhere = (holds) => live.filter(({ at }) => holds(at)).map(({ id }) => id);
    const idsIn = (west, south, east, north) =>
      idsWhere(
        ([x, y]) => (x + 360) % 360 >= west && (x + 360) % 360 <= east && y >= south && y <= north,
      );

    expect(inZones).toEqual(
      new Set(areas.flatMap((area, zone) => idsWhere(area.contains).map((id) => `${id} ${zone}`))),
    );
    for (const east of [186, -174]) {
      expect(fleet.inView([175, -5], [east, 9]).sort()).toEqual(idsIn(175, -5, 186, 9).sort());
    }
    const cells = times(16, (i) => [160 + 10 * (i % 4), 10 * (i >> 2) - 20]);
    const counts = [...fleet.heatMap([160, -20], [200, 20], 4, 4)];
    expect(counts).toEqual(cells.map(([x, y]) => idsIn(x, y, x + 9, y + 9).length));
    expect(counts.reduce((a, b) => a + b)).toBe(live.length);
  }
  expect(inZones.size).toBeGreaterThan(100);
});

test('the drawing selects what a scan selects', () => {
  const drawing = new Drawing();
  const shapes = new Set(
    times(800, (layer) => {
      const [x, y] = [upTo(100), upTo(100)];
      const box = [x, y, x + 2 + 2 * upTo(4), y + 2 + 2 * upTo(4)];
      return { name: `${layer}`, kind: layer % 2 ? 'ellipse' : 'rectangle', box, layer };
    }),
  );
  for (const shape of shapes) drawing.place(shape);
  const where = (holds) => [...shapes].filter((shape) => holds(shape.box, shape.kind));

  for (let round = 0; round < 40; round++) {
    const [x, y] = [upTo(90), upTo(90)];
    const under = where(([a, b, c, d], kind) =>
      kind === 'rectangle'
        ? a <= x && x <= c && b <= y && y <= d
        : Math.hypot((x - (a + c) / 2) / ((c - a) / 2), (y - (b + d) / 2) / ((d - b) / 2)) <= 1,
    );
    expect(drawing.hit([x, y])).toBe(under.at(-1));

    const path = [[x, y], [x + 9, y], [x, y + 9]]; // prettier-ignore
    const touched = where(
      ([a, b, c, d]) => c >= x && d >= y && Math.max(a, x) + Math.max(b, y) <= x + y + 9,
    );
    expect(new Set(drawing.lasso(path))).toEqual(new Set(touched));
    expect(drawing.lasso(path.slice(0, 2))).toEqual([]);

    const enclosed = where(([a, b, c, d]) => a >= x && b >= y && c <= x + 15 && d <= y + 15);
    const [from, to] = [round, ~round].map((bits) => [x + 15 * (bits & 1), y + 7.5 * (bits & 2)]);
    expect(new Set(drawing.erase(from, to))).toEqual(new Set(enclosed));
    for (const shape of enclosed) shapes.delete(shape);
  }
  expect(shapes.size).toBeLessThan(700);
});

test('undo takes the drawing back through its edits', () => {
  const drawing = new Drawing();
  const everything = () => drawing.marquee([0, 0], [99, 99]).sort((a, b) => a.layer - b.layer);
  const earlier = [];
  for (let layer = 0; layer < 400; layer++) {
    if (earlier.length > 0 && random() < 0.3) {
      drawing.undo();
      expect(everything()).toEqual(earlier.pop());
      continue;
    }
    if (earlier.push(everything()) > 20) earlier.shift();
    const [x, y] = [upTo(60), upTo(60)];
    if (random() < 0.2) drawing.erase([x, y], [x + 30, y + 30]);
    else
      drawing.place({ name: `${upTo(50)}`, kind: 'rectangle', box: [x, y, x + 5, y + 5], layer });
  }
});

test('the calendar refuses every clash, and offers every free stretch', () => {
  const calendar = new Calendar();
  const at = (minute) => new Date(60_000 * minute);
  /** The title that holds each minute. */
  const minutes = times(3000, () => '');
  const release = (title) => minutes.forEach((held, i) => held === title && (minutes[i] = ''));

  for (let round = 0; round < 1500; round++) {
    const [title, from] = [`b${upTo(500)}`, upTo(2990)];
    const until = from + 1 + upTo(5);
    const clashes = new Set(minutes.slice(from, until).filter((held) => held && held !== title));
    const refused = calendar.book({ title, from: at(from), until: at(until) });
    expect(refused.map((booking) => booking.title)).toEqual([...clashes]);
    if (clashes.size === 0) {
      release(title);
      minutes.fill(title, from, until);
    } else if (round % 5 === 0) {
      release(title);
      calendar.cancel(title);
    }
  }
  const runs = minutes
    .map((held) => (held ? '#' : '.'))
    .join('')
    .matchAll(/\.{4,}/g);
  expect(calendar.freeTime(at(0), at(3000), 4)).toEqual(
    Array.from(runs, (run) => [at(run.index), at(run.index + run[0].length)]),
  );
});

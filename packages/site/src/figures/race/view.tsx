import { percent } from '@dyn/playground';
import { useLayoutEffect, useMemo, useReducer, useRef, useState } from 'preact/hooks';
import { most } from '../parts/bars';
import { Choice } from '../parts/controls';
import { useAddressed } from '../parts/use-addressed';
import { CONTENDERS } from './contenders';
import { Race, type Lane } from './race';
import { agreementIn, meanOf, standingOf } from './verdict';
import { World, type Layout, type Settings } from './world';

const LAYOUTS: Record<Layout, string> = {
  Even: 'The boxes are of about one size, and fill the world evenly.',
  Crowds: 'The boxes keep to small patches of a wide, mostly empty world, and a few are large.',
};
const CHOICES: { [Name in keyof Settings]: Settings[Name][] } = {
  count: [1000, 5000, 20_000, 50_000],
  share: [0.01, 0.1, 0.5, 1],
  layout: Object.keys(LAYOUTS) as Layout[],
};
const USUAL: Settings = { count: 5000, share: 0.1, layout: 'Even' };
const PIXELS = 800;
/** Figures that changed in every frame could not be read. */
const REPORT_EVERY_MS = 400;

function draw(canvas: HTMLCanvasElement, { world, isHit }: Race): void {
  const { boxes, count, movers, side } = world;
  const pen = canvas.getContext('2d')!;
  const style = getComputedStyle(canvas);
  const kindOf = (id: number) => (isHit[id] ? 2 : Number(id < movers));
  pen.setTransform(PIXELS / side, 0, 0, PIXELS / side, 0, 0);
  pen.clearRect(0, 0, side, side);
  ['--still', '--moving', '--touching'].forEach((color, kind) => {
    pen.fillStyle = style.getPropertyValue(color);
    for (let id = 0, at = 0; id < count; id++, at += 4) {
      if (kindOf(id) !== kind) continue;
      pen.fillRect(
        boxes[at],
        boxes[at + 1],
        boxes[at + 2] - boxes[at],
        boxes[at + 3] - boxes[at + 1],
      );
    }
  });
}

function useRace(settings: Settings, isRunning: boolean) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [, report] = useReducer<number, void>((count) => count + 1, 0);
  const race = useMemo(() => {
    const made = new Race(new World(settings), CONTENDERS);
    made.playFrame();
    return made;
  }, [settings]);

  // Unlike a plain effect, it ends together with the canvas, and not a frame later.
  useLayoutEffect(() => {
    draw(canvas.current!, race);
    if (!isRunning) return;
    let reportedAt = 0;
    let request = requestAnimationFrame(function tick(now) {
      race.playFrame();
      draw(canvas.current!, race);
      if (now - reportedAt > REPORT_EVERY_MS) {
        reportedAt = now;
        report();
      }
      request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [race, isRunning]);
  return { canvas, race };
}

const isOurs = ({ name }: Lane): boolean => name.startsWith('dyn');

function Times({ lanes }: { lanes: readonly Lane[] }) {
  const slowest = most(lanes.map(meanOf)) || 1;
  return (
    <table>
      <thead>
        <tr>
          <th>Time for a frame, ms</th>
          <th>Mean</th>
          <th>Longest</th>
        </tr>
      </thead>
      <tbody>
        {lanes.map((lane) => (
          <tr key={lane.name} class={isOurs(lane) ? 'ours' : undefined}>
            <th scope="row">
              {lane.name}
              <i style={{ width: percent(meanOf(lane) / slowest) }} />
            </th>
            <td>{lane.times.length > 0 ? meanOf(lane).toFixed(2) : '–'}</td>
            <td>{lane.times.length > 0 ? most(lane.times).toFixed(1) : '–'}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function LiveRace() {
  const [settings, setSettings] = useAddressed(USUAL, CHOICES);
  const [isRunning, setRunning] = useState(
    () => !matchMedia('(prefers-reduced-motion: reduce)').matches,
  );
  const { canvas, race } = useRace(settings, isRunning);
  const { lanes } = race;

  function choice<Name extends keyof Settings>(
    name: Name,
    label: string,
    titleOf: (value: Settings[Name]) => string,
  ) {
    const values = CHOICES[name];
    const titles = values.map(titleOf);
    const choose = (title: string) =>
      setSettings({ ...settings, [name]: values[titles.indexOf(title)] });
    return (
      <div class="setting">
        <b aria-hidden="true">{label}</b>
        <Choice label={label} values={titles} value={titleOf(settings[name])} onChange={choose} />
      </div>
    );
  }

  return (
    <div class="race">
      <div class="settings">
        {choice('count', 'Boxes', (count) => `${count / 1000}k`)}
        {choice('share', 'Moving', percent)}
        {choice('layout', 'Spread', String)}
        <p class="scene-note">{LAYOUTS[settings.layout]}</p>
      </div>
      <canvas
        ref={canvas}
        width={PIXELS}
        height={PIXELS}
        role="img"
        aria-label="Boxes that move and collide"
      />
      <div class="results">
        <Times lanes={lanes} />
        <p class="says" role="status" aria-live={isRunning ? 'off' : 'polite'}>
          <b>
            {standingOf(
              lanes[0],
              lanes.filter((lane) => !isOurs(lane)),
            )}
          </b>{' '}
          {agreementIn(race)}
        </p>
        <div class="controls">
          <button onClick={() => setRunning(!isRunning)}>{isRunning ? 'Pause' : 'Start'}</button>
        </div>
      </div>
    </div>
  );
}

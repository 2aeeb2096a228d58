import { counted, numeral, SIDE } from '@dyn/playground';
import { useMemo, useReducer, useState } from 'preact/hooks';
import { BuiltByHand } from '../model/by-hand';
import { freshBytes, grow } from '../model/growth';
import { place } from '../model/tiles';
import { Bars, mean, most } from '../parts/bars';
import { Board } from '../parts/board';
import { Choice, Panel } from '../parts/controls';

const PACES = { 'pace: 1': 1, 'pace: 8': 8, 'Level budget': undefined };
const SCHEDULES = Object.keys(PACES) as (keyof typeof PACES)[];

export function LevelBudget() {
  const runs = useMemo(() => SCHEDULES.map((name) => grow(PACES[name])), []);
  const [schedule, setSchedule] = useState(SCHEDULES[0]);
  const run = runs[SCHEDULES.indexOf(schedule)];
  const chartOf = (measure: keyof typeof run) => ({
    values: run[measure],
    ceiling: most(runs.flatMap((each) => each[measure])),
    summary: `average ${numeral(mean(run[measure]))}, most ${numeral(most(run[measure]))}`,
  });
  const burst = (most(run.work) / mean(run.work)).toFixed(1);
  return (
    <>
      <Bars title="Work in a frame" isAmortized {...chartOf('work')} />
      <Bars title="Blocks in use" {...chartOf('blocks')} />
      <Panel
        says={`The busiest frame does ${burst} times the average work. A query asks ${counted(Math.round(mean(run.blocks)), 'block')} on average.`}
      >
        <Choice label="Schedule" values={SCHEDULES} value={schedule} onChange={setSchedule} />
      </Panel>
    </>
  );
}

const SOURCES = ['New arrays', 'Reused arrays'];

export function Garbage() {
  const runs = useMemo(
    () => [false, true].map((reuses) => freshBytes(reuses).map((bytes) => bytes / 1000)),
    [],
  );
  const [source, setSource] = useState(SOURCES[0]);
  const kilobytes = runs[SOURCES.indexOf(source)];
  const total = kilobytes.reduce((sum, each) => sum + each, 0);
  return (
    <>
      <Bars
        title="Fresh kB in a frame"
        summary={`average ${numeral(mean(kilobytes))}`}
        values={kilobytes}
        ceiling={most(runs.flat())}
      />
      <Panel says={`The blocks took ${numeral(total)} kB of fresh memory in all.`}>
        <Choice label="Arrays" values={SOURCES} value={source} onChange={setSource} />
      </Panel>
    </>
  );
}

const COLUMNS = 5;
const FIRST_POINTS = 9;
const MOST_POINTS = 20;

export function BackgroundBuilds() {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const [machine, setMachine] = useState(() => new BuiltByHand(redraw, FIRST_POINTS));
  const { index, running } = machine;
  const isFull = index.size === MOST_POINTS;

  function insert(): void {
    if (isFull) setMachine(new BuiltByHand(redraw));
    else machine.insert();
    redraw();
  }

  const tiles = machine.tiles();
  const rows = Array.from({ length: Math.max(2, Math.ceil(tiles.length / COLUMNS)) }, (_, row) => ({
    tiles: Array.from({ length: COLUMNS }, (_, i) => tiles[row * COLUMNS + i] ?? place(i)),
  }));
  const found = index.query.count([0, 0], [SIDE, SIDE]);
  return (
    <>
      <Board rows={rows} columns={COLUMNS} ringed={index.size} />
      <Panel
        says={`A query finds ${counted(found, 'point')} in ${counted(tiles.length, 'block')}. The worker has ${counted(running, 'build')} to do.`}
      >
        <button onClick={insert}>{isFull ? 'Start again' : 'Insert a point'}</button>
        <button aria-disabled={!machine.canFinish} onClick={() => machine.finishBuilds()}>
          Finish the builds
        </button>
      </Panel>
    </>
  );
}

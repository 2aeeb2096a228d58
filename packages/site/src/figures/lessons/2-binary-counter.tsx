import { counted } from '@dyn/playground';
import { useMemo, useState } from 'preact/hooks';
import { insertions } from '../model/points';
import { framesOf } from '../model/record';
import { blockTile, place } from '../model/tiles';
import { Board } from '../parts/board';
import { Panel, Slider, Stepper, useSteps } from '../parts/controls';

export function BinaryCounter() {
  const frames = useMemo(() => framesOf(insertions(1, 15), { method: 'logarithmic' }), []);
  const steps = useSteps(frames.length - 1, 7);
  const frame = frames[steps.step];
  const tiles = [3, 2, 1, 0].map((bag) => {
    const block = frame.blocks.find((block) => block.bag === bag);
    const note = `${block ? 1 : 0} × ${2 ** bag}`;
    return block ? { ...blockTile(block, frame), note } : place(bag, note);
  });
  const binary = frame.size.toString(2).padStart(4, '0');
  return (
    <>
      <Board rows={[{ tiles }]} columns={4} ringed={frame.size} />
      <Stepper
        steps={steps}
        action="Insert a point"
        says={`${frame.size} is ${binary} in binary. ${frame.sentence}`}
      />
    </>
  );
}

const POINTS = 32;
const CELL = { width: 10.5, height: 5 };
const LEFT = 22;

export function TimesBuilt() {
  const builds = useMemo(
    () =>
      framesOf(insertions(1, POINTS), { method: 'logarithmic' })
        .slice(1)
        .map(({ blocks }) => blocks.at(-1)!.contents.items.map(({ key }) => key)),
    [],
  );
  const [followed, follow] = useState(5);
  const sizes = builds.filter((keys) => keys.includes(followed)).map((keys) => keys.length);
  const topOf = (key: number) => (POINTS - key) * CELL.height;
  return (
    <>
      <svg class="builds" viewBox={`0 0 360 ${topOf(0) + 20}`} aria-hidden="true">
        {builds.map((keys, i) => (
          <rect
            class={keys.includes(followed) ? 'chosen' : undefined}
            x={LEFT + i * CELL.width}
            y={topOf(Math.max(...keys))}
            width={CELL.width - 2}
            height={keys.length * CELL.height}
          />
        ))}
        <path class="line" d={`M${LEFT} ${topOf(followed - 0.5)}H360`} />
        <text transform={`translate(12 ${topOf(POINTS / 2)}) rotate(-90)`}>
          points 1 to {POINTS}
        </text>
        <text x={190} y={topOf(0) + 16}>
          insertions 1 to {POINTS}
        </text>
      </svg>
      <Panel
        says={`Point ${followed} was in ${counted(sizes.length, 'build')}, of ${sizes.join(', then ')}.`}
      >
        <Slider label="Follow point" value={followed} min={1} max={POINTS} onChange={follow} />
      </Panel>
    </>
  );
}

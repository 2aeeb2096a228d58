import { useMemo } from 'preact/hooks';
import { deletions, insertions, keysFrom, pointAt } from '../model/points';
import { frameAt, framesOf, record } from '../model/record';
import { blockTile, rowsByBag, stateOf } from '../model/tiles';
import { Board } from '../parts/board';
import { Stepper, useSteps } from '../parts/controls';

const POINTS = 16;
const PROBE = { x: 430, y: 500 };

function gapTo(key: number): number {
  const { x, y } = pointAt(key);
  return Math.hypot(x - PROBE.x, y - PROBE.y);
}

export function Dummies() {
  const recording = useMemo(() => {
    const nearestFirst = keysFrom(1, POINTS).sort((a, b) => gapTo(a) - gapTo(b));
    const script = [...insertions(1, POINTS), ...deletions(...nearestFirst)];
    return record(script, { method: 'logarithmic' });
  }, []);
  const steps = useSteps(POINTS / 2, 5);
  const frame = frameAt(recording, POINTS + steps.step);
  const { text, items } = recording.machineAt(POINTS + steps.step).probe(PROBE.x, PROBE.y);
  const [{ key, x, y }] = items;
  return (
    <>
      <Board rows={[{ tiles: [blockTile(frame.blocks[0], frame)] }]} columns={1} ringed={key}>
        <path class="line" d={`M${PROBE.x} ${PROBE.y}L${x} ${y}`} />
        <circle class="probe" cx={PROBE.x} cy={PROBE.y} r={11} />
      </Board>
      <Stepper
        steps={steps}
        action="Delete the nearest"
        says={`${steps.step > 0 ? frame.sentence : ''} ${text}.`.trim()}
      />
    </>
  );
}

export function PendingDeletions() {
  const frames = useMemo(() => {
    const script = [...insertions(1, 8), ...deletions(2), ...insertions(9, 10)];
    return framesOf(script).slice(8);
  }, []);
  const steps = useSteps(frames.length - 1, 1);
  const frame = frames[steps.step];
  return (
    <>
      <Board rows={rowsByBag(stateOf(frame), 3).slice(1)} columns={4} />
      <Stepper
        steps={steps}
        action={steps.step === 0 ? 'Delete a point' : 'Insert a point'}
        says={steps.step > 0 ? frame.sentence : 'The first two blocks of bag 1 are half merged.'}
      />
    </>
  );
}

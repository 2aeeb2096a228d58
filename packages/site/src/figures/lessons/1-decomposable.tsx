import { counted, SIDE, type Range } from '@dyn/playground';
import { useMemo, useState } from 'preact/hooks';
import { insertions } from '../model/points';
import { frameAt, framesOf, record } from '../model/record';
import { blockTile, place } from '../model/tiles';
import { Board, Box } from '../parts/board';
import { Panel, Slider, Stepper, useSteps } from '../parts/controls';

export function StaticTree() {
  const frames = useMemo(() => framesOf(insertions(1, 12), { method: 'full-rebuild' }), []);
  const steps = useSteps(frames.length - 1, 6);
  const frame = frames[steps.step];
  const { size, blocks } = frame;
  const tile = size > 0 ? blockTile(blocks[0], frame) : place(0, 'no points');
  const says =
    size > 0
      ? `The tree was built anew from ${counted(size, 'point')}. That makes ${counted((size * (size + 1)) / 2, 'point')} built so far.`
      : 'The tree is empty.';
  return (
    <>
      <Board rows={[{ tiles: [tile] }]} columns={1} ringed={size} />
      <Stepper steps={steps} action="Insert a point" says={says} />
    </>
  );
}

const POINTS = 14;
const WINDOW = 450;

export function ManyBlocks() {
  const recording = useMemo(() => record(insertions(1, POINTS), { method: 'logarithmic' }), []);
  const [left, setLeft] = useState(100);
  const range: Range = [left, 230, left + WINDOW, 900];
  const frame = frameAt(recording, POINTS);
  const { text, shares } = recording.machineAt(POINTS).range(range);
  const counts = frame.blocks.map(
    ({ look }) => shares!.find((share) => share.look === look)?.count ?? 0,
  );
  const tiles = frame.blocks.map((block, i) => ({
    ...blockTile(block, frame),
    note: `${counts[i]} of ${block.size} in range`,
  }));
  return (
    <>
      <Board rows={[{ tiles }]} columns={3}>
        <Box kind="range" range={range} />
      </Board>
      <Panel says={`${counts.join(' + ')} = ${text}.`}>
        <Slider label="Left edge" value={left} max={SIDE - WINDOW} step={50} onChange={setLeft} />
      </Panel>
    </>
  );
}

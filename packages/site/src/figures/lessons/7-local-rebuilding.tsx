import { counted, pictureOfTree, type TreeFrame } from '@dyn/playground';
import { useMemo, useState } from 'preact/hooks';
import { insertionsFromLeft } from '../model/points';
import { record } from '../model/record';
import type { Tile } from '../model/tiles';
import { Board, Box } from '../parts/board';
import { NextButton, Panel, Slider, useSteps } from '../parts/controls';

const POINTS = 20;

export function LocalRebuilding() {
  const [delta, setDelta] = useState(0.5);
  const steps = useSteps(POINTS, 12);
  const recording = useMemo(
    () => record(insertionsFromLeft(POINTS), { structure: 'local-kd-tree', delta }),
    [delta],
  );
  const frame = recording.framesUpTo(steps.step)[steps.step] as TreeFrame;
  const { layers, cuts } = pictureOfTree(frame, recording.machineAt(steps.step).cells!());
  const note = `depth ${frame.depth}, limit ${frame.depthLimit}, ${counted(frame.rebuilds, 'rebuild')} so far`;
  const tile: Tile = { ...layers[0], kind: 'block', cuts, note };
  return (
    <>
      <Board rows={[{ tiles: [tile] }]} columns={1} ringed={frame.size}>
        {frame.rebuilt.map((range) => (
          <Box kind="rebuilt" range={range} />
        ))}
      </Board>
      <Panel says={frame.sentence}>
        <NextButton steps={steps} action="Insert a point" />
        <Slider label="Slack δ" value={delta} min={0.1} max={0.9} step={0.1} onChange={setDelta} />
      </Panel>
    </>
  );
}

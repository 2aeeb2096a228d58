import type { Range } from '@dyn/playground';
import { useMemo } from 'preact/hooks';
import { deletions, insertions } from '../model/points';
import { frameAt, framesOf, record } from '../model/record';
import { rowOfRole, stateOf, type Row, type State } from '../model/tiles';
import { momentsOf, traceDelete } from '../model/traces';
import { Board, Box } from '../parts/board';
import { Stepper, useSteps } from '../parts/controls';
import { Procedure, type CodeProps } from '../parts/procedure';

const RANGE: Range = [40, 40, 620, 960];

export function Ghost() {
  const [points, doomed] = [8, [2, 3, 6]];
  const recording = useMemo(
    () => record([...insertions(1, points), ...deletions(...doomed)], { deletion: 'ghost' }),
    [],
  );
  const steps = useSteps(doomed.length, 2);
  const state = stateOf(frameAt(recording, points + steps.step));
  const { text, shares } = recording.machineAt(points + steps.step).range(RANGE);
  const inMain = shares!.reduce((sum, { count }) => sum + Math.max(count, 0), 0);
  const inGhost = shares!.reduce((sum, { count }) => sum + Math.max(-count, 0), 0);
  return (
    <>
      <Board
        rows={[rowOfRole(state, 'main'), rowOfRole(state, 'ghost')]}
        columns={5}
        ringed={doomed[steps.step - 1]}
      >
        <Box kind="range" range={RANGE} />
      </Board>
      <Stepper
        steps={steps}
        action="Delete a point"
        says={`${inMain} in MAIN − ${inGhost} in GHOST = ${text}.`}
      />
    </>
  );
}

/** The new MAIN stays empty, since the figure only deletes. So two rows can serve old and new. */
function rowsOf(state: State): Row[] {
  const isRetiring = state.blocks.some(({ retiring }) => retiring);
  return [
    rowOfRole(state, 'main', isRetiring),
    rowOfRole(state, 'ghost', isRetiring),
    rowOfRole(state, 'stay'),
    isRetiring ? rowOfRole(state, 'ghost') : { tiles: [] },
  ];
}

export function DeleteProcedure({ code }: CodeProps) {
  const moments = useMemo(() => {
    const [points, doomed] = [14, [2, 3, 6, 12, 7, 9, 14, 1, 5, 10]];
    const script = [...insertions(1, points), ...deletions(...doomed)];
    return momentsOf(traceDelete, framesOf(script, { deletion: 'ghost' }).slice(points), doomed);
  }, []);
  return (
    <Procedure
      code={code}
      moments={moments}
      opensAt={moments.findIndex(({ line }) => line === 'start')}
      columns={6}
      rowsOf={rowsOf}
    />
  );
}

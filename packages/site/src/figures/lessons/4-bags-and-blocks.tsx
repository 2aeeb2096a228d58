import { useMemo } from 'preact/hooks';
import { insertions, keysFrom } from '../model/points';
import { framesOf } from '../model/record';
import { rowsByBag, stateOf } from '../model/tiles';
import { momentsOf, traceInsert } from '../model/traces';
import { Board } from '../parts/board';
import { Stepper, useSteps } from '../parts/controls';
import { Procedure, type CodeProps } from '../parts/procedure';

export function Bags() {
  const frames = useMemo(() => framesOf(insertions(1, 22)), []);
  const steps = useSteps(frames.length - 1, 9);
  const frame = frames[steps.step];
  return (
    <>
      <Board rows={rowsByBag(stateOf(frame), 4)} columns={4} ringed={frame.size} />
      <Stepper steps={steps} action="Insert a point" says={frame.sentence} />
    </>
  );
}

const TRACED = 10;

export function InsertProcedure({ code }: CodeProps) {
  const moments = useMemo(
    () => momentsOf(traceInsert, framesOf(insertions(1, TRACED)), keysFrom(1, TRACED)),
    [],
  );
  return (
    <Procedure
      code={code}
      moments={moments}
      opensAt={moments.findLastIndex(({ line }) => line === 'INSERT')}
      columns={4}
      rowsOf={(state) => rowsByBag(state, 3)}
    />
  );
}

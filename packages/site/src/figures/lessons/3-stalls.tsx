import { counted, numeral } from '@dyn/playground';
import { useMemo } from 'preact/hooks';
import { insertions } from '../model/points';
import { record } from '../model/record';
import { Bars, mean, most } from '../parts/bars';
import { Stepper, useSteps } from '../parts/controls';

const POINTS = 512;

export function WorkPerInsertion() {
  const recordings = useMemo(
    () =>
      (['logarithmic', 'worst-case'] as const).map((method) =>
        record(insertions(1, POINTS), { method }),
      ),
    [],
  );
  const steps = useSteps(POINTS, 63);
  const [amortized, worstCase] = recordings.map((recording) =>
    recording
      .framesUpTo(steps.step)
      .slice(1)
      .map(({ work }) => work),
  );
  const chartOf = (values: number[]) => ({
    values,
    room: Math.max(steps.step, 64),
    ceiling: most(amortized),
    summary: `average ${numeral(mean(values))}, most ${numeral(most(values))}`,
  });
  const says =
    steps.step === 0
      ? 'Both indexes are empty.'
      : `Insertion ${steps.step} cost the amortized index ${counted(amortized.at(-1)!, 'unit')}, and the worst-case index ${numeral(worstCase.at(-1)!)}.`;
  return (
    <>
      <Bars title="Amortized" isAmortized {...chartOf(amortized)} />
      <Bars title="Worst-case" {...chartOf(worstCase)} />
      <Stepper steps={steps} action="Insert a point" says={says} />
    </>
  );
}

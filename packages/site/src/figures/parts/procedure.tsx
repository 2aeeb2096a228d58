import type { Row, State } from '../model/tiles';
import type { Moment } from '../model/traces';
import { Board } from './board';
import { Stepper, useSteps } from './controls';

export interface CodeProps {
  /** The lines of the code block in the figure's caption. */
  code: readonly string[];
}

interface ProcedureProps extends CodeProps {
  moments: readonly Moment[];
  opensAt: number;
  columns: number;
  rowsOf(state: State): Row[];
}

/** Pseudocode with its current line lit, beside the index that it works on. */
export function Procedure({ code, moments, opensAt, columns, rowsOf }: ProcedureProps) {
  const steps = useSteps(moments.length - 1, opensAt);
  const { line, sentence, state } = moments[steps.step];
  const lit = code.findIndex((text) => line && text.trimStart().startsWith(line));
  return (
    <div class="split">
      <ol class="pseudocode">
        {code.map((text, i) => (
          <li aria-current={i === lit ? 'step' : undefined}>{text}</li>
        ))}
      </ol>
      <Board rows={rowsOf(state)} columns={columns} />
      <Stepper steps={steps} action="Next line" says={sentence} />
    </div>
  );
}

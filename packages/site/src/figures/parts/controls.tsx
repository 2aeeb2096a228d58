import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';

/** A figure's controls, and below them what they have just done. */
export function Panel({ says, children }: { says: string; children: ComponentChildren }) {
  return (
    <>
      <div class="controls">{children}</div>
      <p class="says" role="status">
        {says}
      </p>
    </>
  );
}

interface SliderProps {
  label: string;
  value: number;
  min?: number;
  max: number;
  step?: number;
  onChange(value: number): void;
}

export function Slider({ label, onChange, ...range }: SliderProps) {
  const { value, ...limits } = range;
  return (
    <label class="slider">
      <span>
        {label} <b aria-hidden="true">{value}</b>
      </span>
      <input
        type="range"
        {...limits}
        value={value}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
    </label>
  );
}

export interface Steps {
  step: number;
  last: number;
  goTo(step: number): void;
}

/** @param first The step at which the figure opens: one that already shows its idea. */
export function useSteps(last: number, first: number): Steps {
  const [step, goTo] = useState(first);
  return { step, last, goTo };
}

export function NextButton({ steps, action }: { steps: Steps; action: string }) {
  const { step, last, goTo } = steps;
  return (
    <button onClick={() => goTo(step < last ? step + 1 : 0)}>
      {step < last ? action : 'Start again'}
    </button>
  );
}

/** A button for the next step, and a slider for any other. */
export function Stepper({ steps, action, says }: { steps: Steps; action: string; says: string }) {
  return (
    <Panel says={says}>
      <NextButton steps={steps} action={action} />
      <Slider label="Step" value={steps.step} max={steps.last} onChange={steps.goTo} />
    </Panel>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  values: readonly Value[];
  value: Value;
  onChange(value: NoInfer<Value>): void;
}

export function Choice<Value extends string>(props: ChoiceProps<Value>) {
  const { label, values, value, onChange } = props;
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {values.map((each) => (
        <label>
          <input
            type="radio"
            name={label}
            checked={each === value}
            onChange={() => onChange(each)}
          />
          {each}
        </label>
      ))}
    </div>
  );
}

import { useEffect } from 'preact/hooks';
import { numeral } from '../model/words';
import { SPEEDS, type Scene } from '../scene/scene';
import { stepsIn, type Command } from '../scene/script';
import type { Player } from './use-player';

const BATCH = 25;

/** The page's keys, where the focused control has no use for them. */
function useShortcuts({ stepBy, togglePlay }: Player): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const { key, altKey, ctrlKey, metaKey, defaultPrevented } = event;
      const focused = event.target as Element;
      // A list keeps the focus after a choice. It has Up and Down, and can spare Left and Right.
      if (altKey || ctrlKey || metaKey || defaultPrevented || focused.matches('[type=range]'))
        return;
      if (key === 'ArrowLeft') stepBy(-1);
      else if (key === 'ArrowRight') stepBy(1);
      else if (key === ' ' && !focused.matches('button, input, select')) togglePlay();
      else return;
      event.preventDefault();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}

interface TransportProps {
  scene: Scene;
  player: Player;
  /** Items in the index. */
  size: number;
  onCommand(command: Command): void;
}

export function Transport({ scene, player, size, onCommand }: TransportProps) {
  const { step, speed } = scene;
  const { playing, change, stepBy, togglePlay } = player;
  const steps = stepsIn(scene.script);
  useShortcuts(player);
  // `aria-disabled` leaves the focus on a button that has just reached the end.
  return (
    <div class="transport">
      <div class="buttons">
        <button aria-disabled={step === 0} title="Left arrow" onClick={() => stepBy(-1)}>
          Back
        </button>
        <button class="primary" aria-disabled={steps === 0} title="Space" onClick={togglePlay}>
          {playing ? 'Pause' : 'Play'}
        </button>
        <button aria-disabled={step === steps} title="Right arrow" onClick={() => stepBy(1)}>
          Step
        </button>
      </div>
      <label class="timeline">
        <span id="position">
          Step {numeral(step)} of {numeral(steps)}
        </span>
        <input
          name="step"
          type="range"
          max={steps}
          value={step}
          onInput={(event) => change({ step: event.currentTarget.valueAsNumber })}
        />
      </label>
      <label class="speed">
        <span>{speed} a second</span>
        <input
          name="speed"
          type="range"
          aria-label="Speed"
          aria-valuetext={`${speed} steps a second`}
          max={SPEEDS.length - 1}
          value={SPEEDS.indexOf(speed)}
          onInput={(event) => change({ speed: SPEEDS[event.currentTarget.valueAsNumber] })}
        />
      </label>
      <div class="buttons">
        <button onClick={() => onCommand({ verb: 'insert', count: BATCH })}>Insert {BATCH}</button>
        <button
          aria-disabled={size === 0}
          onClick={() => size > 0 && onCommand({ verb: 'delete', count: Math.min(BATCH, size) })}
        >
          Delete {BATCH}
        </button>
      </div>
    </div>
  );
}

// The page's state: a scene, kept in step with the URL, and whether it is playing.

import { useEffect, useMemo, useState } from 'preact/hooks';
import { counted } from '../model/words';
import { excessOf, followLink } from '../scene/link';
import type { Scene } from '../scene/scene';
import { continued, stepsIn, type Command, type Script } from '../scene/script';
import { useAddress } from './use-address';

interface State {
  readonly scene: Scene;
  readonly message?: string;
  readonly playing?: boolean;
}

export interface Player extends State {
  open(scene: Scene): void;
  change(changes: Partial<Scene>): void;
  stepBy(steps: number): void;
  togglePlay(): void;
  /** Does a command now, ahead of the steps that were to come. */
  perform(command: Command): void;
  dismiss(): void;
}

/** After a slow frame, or a spell in a hidden tab, playback goes on and does not catch up. */
const LONGEST_FRAME_MS = 100;

function moved(state: State, steps: number): State {
  const last = stepsIn(state.scene.script);
  const step = Math.min(Math.max(state.scene.step + steps, 0), last);
  return { ...state, scene: { ...state.scene, step }, playing: state.playing && step < last };
}

function toggled(state: State): State {
  const { scene, playing } = state;
  const isOver = scene.step === stepsIn(scene.script);
  return moved({ ...state, playing: !playing }, isOver ? -scene.step : 0);
}

const singlesIn = (script: Script): number =>
  script.filter((command) => !('count' in command)).length;

function performed({ scene }: State, command: Command): State {
  const script = continued(scene.script, scene.step, command);
  const excess = excessOf(script);
  if (excess) return { scene, message: `This scene is full: ${excess}. Open another scenario.` };
  const steps = stepsIn([command]);
  const lost = stepsIn(scene.script) + steps - stepsIn(script);
  const byHand = singlesIn(scene.script) + singlesIn([command]) - singlesIn(script);
  const message = [
    byHand > 0 && `This replaces ${counted(byHand, 'later step')} that you made on the plane.`,
    lost > byHand &&
      `The scene ends ${counted(lost - byHand, 'step')} sooner, since it runs out of points to delete.`,
  ]
    .filter(Boolean)
    .join(' ');
  return { scene: { ...scene, script, step: scene.step + steps }, message };
}

export function usePlayer(): Player {
  const [state, setState] = useState<State>(() => followLink(location.hash));
  const { scene, playing, message } = state;

  const addToHistory = useAddress(scene, (fragment) => setState(followLink(fragment)));

  useEffect(() => {
    if (!playing) return;
    let owed = 1;
    let then: number | undefined;
    let request = requestAnimationFrame(function tick(now) {
      owed += (Math.min(now - (then ?? now), LONGEST_FRAME_MS) * scene.speed) / 1000;
      then = now;
      const steps = Math.floor(owed);
      owed -= steps;
      if (steps > 0) setState((old) => (old.playing ? moved(old, steps) : old));
      request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [playing, scene.speed]);

  const actions = useMemo(
    (): Omit<Player, keyof State | 'open'> => ({
      change: (changes) => setState((old) => ({ ...old, scene: { ...old.scene, ...changes } })),
      stepBy: (steps) => setState((old) => moved({ ...old, playing: false }, steps)),
      togglePlay: () => setState(toggled),
      perform: (command) => setState((old) => performed(old, command)),
      dismiss: () => setState((old) => ({ ...old, message: undefined })),
    }),
    [],
  );
  function open(next: Scene): void {
    addToHistory(next);
    setState({ scene: next });
  }
  return { scene, playing, message, open, ...actions };
}

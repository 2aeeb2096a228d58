import type { Update } from '../scene/script';
import type { Frame, Machine } from './frame';

const isSame = (a: Update, b: Update | undefined): boolean =>
  a.type === b?.type && a.item.key === b.item.key && a.item.x === b.item.x && a.item.y === b.item.y;

/**
 * One index's frames over a list of updates, made on demand. An index cannot undo, so stepping back
 * shows a kept frame, and a query about the past replays the updates on a new index.
 */
export class Recording {
  private updates: readonly Update[] = [];
  private readonly frames: Frame[] = [];
  private machine: Machine | undefined = undefined;
  private machineStep = 0;

  constructor(private readonly newMachine: () => Machine) {}

  /** Keeps the frames of the updates that both lists begin with. */
  follow(updates: readonly Update[]): void {
    const shared = this.updates.findIndex((update, i) => !isSame(update, updates[i]));
    this.updates = updates;
    if (shared < 0) return;
    this.frames.splice(shared + 1);
    if (this.machineStep > shared) this.machine = undefined;
  }

  /** The frames from the empty index up to `step`. */
  framesUpTo(step: number): readonly Frame[] {
    if (step >= this.frames.length) this.machineAt(step);
    return this.frames.slice(0, step + 1);
  }

  machineAt(step: number): Machine {
    if (!this.machine || this.machineStep > step) {
      this.machine = this.newMachine();
      this.machineStep = 0;
      this.frames[0] = this.machine.apply();
    }
    while (this.machineStep < step) {
      const frame = this.machine.apply(this.updates[this.machineStep++]);
      this.frames[this.machineStep] = frame;
    }
    return this.machine;
  }
}

// A script is a list of commands, short enough for a link, that stands for a list of updates.
// Cutting a script short never changes the updates that remain.

import { randomLcg, randomNormal } from 'd3-random';

/** Coordinates run from 0 to this, on both axes. */
export const SIDE = 1000;
export const MOST_STEPS = 6000;

export const onPlane = (value: number): number => Math.min(Math.max(value, 0), SIDE);

export interface Item {
  /** Counts up from 1, in the order of insertion. */
  readonly key: number;
  readonly x: number;
  readonly y: number;
}

export interface Update {
  readonly type: 'insert' | 'delete';
  readonly item: Item;
}

/** Runs insert at random, insert from left to right, delete at random, or mix the two. */
export type Run = { verb: 'insert' | 'sweep' | 'delete' | 'mix'; count: number };
export type Command = Run | { verb: 'put'; x: number; y: number } | { verb: 'take'; key: number };
export type Script = readonly Command[];

const lengthOf = (command: Command): number => ('count' in command ? command.count : 1);

export function stepsIn(script: Script): number {
  return script.reduce((sum, command) => sum + lengthOf(command), 0);
}

/** The commands for the first `steps` updates, and those for the rest. */
function cutAt(script: Script, steps: number): [done: Script, toCome: Script] {
  const [done, toCome]: Command[][] = [[], []];
  for (const command of script) {
    const length = lengthOf(command);
    const part = (count: number) => ('count' in command ? { ...command, count } : command);
    if (steps > 0) done.push(part(Math.min(length, steps)));
    if (steps < length) toCome.push(part(length - Math.max(steps, 0)));
    steps -= length;
  }
  return [done, toCome];
}

/** Neighbouring runs of one verb become one, which keeps a link short. */
function joined(commands: Script): Script {
  const script: Command[] = [];
  for (const next of commands) {
    const last = script.at(-1);
    if (!last || !('count' in last && 'count' in next) || last.verb !== next.verb)
      script.push(next);
    else script[script.length - 1] = { verb: last.verb, count: last.count + next.count };
  }
  return script;
}

/**
 * The script with one more command after its first `steps` updates. The runs that were to come
 * follow it, so that a scenario goes on, but delete no more points than there are. Single updates
 * that were to come are dropped, since stepping back is how a visitor takes one back.
 */
export function continued(script: Script, steps: number, next: Command): Script {
  const [done, toCome] = cutAt(script, steps);
  const writer = new UpdateWriter();
  const commands = [...done, next, ...toCome.filter((command) => 'count' in command)];
  const possible = commands.map((command) => {
    const { size } = writer;
    const part =
      command.verb === 'delete' && command.count > size ? { ...command, count: size } : command;
    writer.write(part);
    return part;
  });
  return joined(possible.filter((command) => lengthOf(command) > 0));
}

/** Throws a `RangeError` if the script deletes a point that is not there. */
export function updatesOf(script: Script): Update[] {
  const writer = new UpdateWriter();
  for (const command of script) writer.write(command);
  return writer.updates;
}

/** Uneven data gives partitions that are worth a look. */
const CLUSTERS = [
  { x: 270, y: 300, spread: 110 },
  { x: 720, y: 690, spread: 130 },
  { x: 770, y: 210, spread: 70 },
];
const CLUSTERED_SHARE = 0.55;
const MARGIN = 12;
const SWEEP_STRIDE = 4;

class UpdateWriter {
  readonly updates: Update[] = [];
  private readonly live: Item[] = [];
  private readonly random = randomLcg(0.198);
  private readonly normal = randomNormal.source(this.random)();
  private inserted = 0;
  private swept = 0;

  get size(): number {
    return this.live.length;
  }

  write(command: Command): void {
    for (let i = 0; i < lengthOf(command); i++) this.writeOne(command);
  }

  private writeOne(command: Command): void {
    switch (command.verb) {
      case 'put':
        return this.insert(command.x, command.y);
      case 'take':
        return this.delete(this.live.findIndex((item) => item.key === command.key));
      case 'sweep':
        return this.insert(this.nextSweep(), this.anywhere());
      case 'insert':
        return this.insertAtRandom();
      case 'delete':
        return this.deleteAtRandom();
      case 'mix':
        return this.live.length === 0 || this.random() < 0.5
          ? this.insertAtRandom()
          : this.deleteAtRandom();
    }
  }

  private insert(x: number, y: number): void {
    const item = { key: ++this.inserted, x, y };
    this.live.push(item);
    this.updates.push({ type: 'insert', item });
  }

  private delete(position: number): void {
    const item = this.live[position];
    if (!item) {
      throw new RangeError(`step ${this.updates.length + 1} deletes a point that is not there`);
    }
    this.live.splice(position, 1);
    this.updates.push({ type: 'delete', item });
  }

  private insertAtRandom(): void {
    const cluster = CLUSTERS.at(Math.floor((this.random() / CLUSTERED_SHARE) * CLUSTERS.length));
    if (!cluster) return this.insert(this.anywhere(), this.anywhere());
    this.insert(this.near(cluster.x, cluster.spread), this.near(cluster.y, cluster.spread));
  }

  private deleteAtRandom(): void {
    this.delete(Math.floor(this.random() * this.live.length));
  }

  private anywhere(): number {
    return Math.round(MARGIN + this.random() * (SIDE - 2 * MARGIN));
  }

  private near(center: number, spread: number): number {
    const value = Math.round(center + spread * this.normal());
    return value >= MARGIN && value <= SIDE - MARGIN ? value : this.anywhere();
  }

  private nextSweep(): number {
    return MARGIN + ((SWEEP_STRIDE * this.swept++) % (SIDE - 2 * MARGIN));
  }
}

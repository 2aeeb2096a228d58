import type { Scene } from './scene';
import type { Run } from './script';

export interface Scenario {
  readonly title: string;
  /** What to do, and what to watch. */
  readonly hint: string;
  /** The page of the course that explains it. */
  readonly lesson?: string;
  readonly scene: Partial<Scene>;
}

const run = (verb: Run['verb'], count: number): Run => ({ verb, count });

export const SCENARIOS: Record<string, Scenario> = {
  'first-points': {
    title: 'The first points',
    hint: 'Press Step to insert a point, and read what it did.',
    scene: { structure: 'small-kd-tree', script: [run('insert', 32)], speed: 1 },
  },
  'a-thousand-points': {
    title: 'A thousand points',
    hint: 'Press Play. At 1,024 points the amortized index rebuilds everything.',
    lesson: '3-stalls',
    scene: { script: [run('insert', 1100)], step: 1000, speed: 8 },
  },
  'many-blocks-one-answer': {
    title: 'Many blocks, one answer',
    hint: 'Drag a range. Each block counts its own points, and the counts add up.',
    lesson: '1-decomposable',
    scene: {
      method: 'logarithmic',
      script: [run('insert', 480)],
      step: 448,
      range: [150, 180, 520, 470],
    },
  },
  'binary-counter': {
    title: 'The binary counter',
    hint: 'Step forward. The amortized blocks spell the number of points in binary.',
    lesson: '2-binary-counter',
    scene: { method: 'logarithmic', script: [run('insert', 32)], step: 0, speed: 1 },
  },
  'the-64th-insertion': {
    title: 'The 64th insertion',
    hint: 'Step once. Six bags carry together, and one insertion pays for it all.',
    lesson: '3-stalls',
    scene: { method: 'logarithmic', script: [run('insert', 130)], step: 63 },
  },
  'bags-and-blocks': {
    title: 'Bags and blocks',
    hint: 'Step forward. A pair of blocks keeps answering until its merge is done.',
    lesson: '4-bags-and-blocks',
    scene: { script: [run('insert', 100)], step: 20, speed: 1 },
  },
  'delete-until-clean-up': {
    title: 'Delete until clean-up',
    hint: 'Step forward until half the slots are spent.',
    lesson: '5-ghost-and-stay',
    scene: {
      deletion: 'ghost',
      script: [run('insert', 200), run('delete', 100), run('mix', 70)],
      step: 296,
      speed: 4,
    },
  },
  dummies: {
    title: 'Dummies',
    hint: 'Press Play. A dummy stays until a build drops it, but its slot stays spent.',
    lesson: '6-dummies',
    scene: {
      script: [run('insert', 400), run('delete', 100), run('insert', 120), run('delete', 330)],
      step: 480,
      speed: 8,
    },
  },
  'local-rebuilding': {
    title: 'Local rebuilding',
    hint: 'Press Play, then change δ. Cells that grow lopsided are rebuilt.',
    lesson: '7-local-rebuilding',
    scene: { structure: 'local-kd-tree', script: [run('sweep', 244)], step: 120, speed: 4 },
  },
  intervals: {
    title: 'Intervals',
    hint: 'Stab the intervals. The same bags and blocks hold segment trees just as well.',
    scene: { structure: 'segment-tree', script: [run('insert', 130)], step: 100 },
  },
  'two-thousand-points': {
    title: 'Two thousand points',
    hint: 'Press Play for a long run of insertions, mixed updates and deletions.',
    scene: {
      structure: 'quad-tree',
      script: [run('insert', 2100), run('mix', 600), run('delete', 1500)],
      step: 2000,
      speed: 60,
    },
  },
  'empty-plane': {
    title: 'An empty plane',
    hint: 'Insert and delete points of your own, on the plane.',
    scene: {},
  },
};

/** What the page opens with, if its address has no scene. */
export const WAY_IN = 'first-points';

/** What fills in for a link that names no scenario, or is damaged. */
export const DEFAULT_SCENARIO = 'a-thousand-points';

export function openingScene(scenario: string): Scene {
  return {
    scenario,
    structure: 'kd-tree',
    method: 'worst-case',
    deletion: 'dummy',
    delta: 0.5,
    script: [],
    step: 0,
    speed: 2,
    scale: 'linear',
    ...SCENARIOS[scenario].scene,
  };
}

import { render, type FunctionComponent } from 'preact';
import { ManyBlocks, StaticTree } from './lessons/1-decomposable';
import { BinaryCounter, TimesBuilt } from './lessons/2-binary-counter';
import { MovingScene } from './lessons/3-moving-scene';
import { WorkPerInsertion } from './lessons/3-stalls';
import { Bags, InsertProcedure } from './lessons/4-bags-and-blocks';
import { DeleteProcedure, Ghost } from './lessons/5-ghost-and-stay';
import { Dummies, PendingDeletions } from './lessons/6-dummies';
import { LocalRebuilding } from './lessons/7-local-rebuilding';
import { BackgroundBuilds, Garbage, LevelBudget } from './lessons/8-beyond-the-theorem';
import { LiveMap } from './map/view';
import type { CodeProps } from './parts/procedure';
import { LiveRace } from './race/view';

/** By the name that a page's `<!-- figure: name -->` gives. */
const FIGURES: Record<string, FunctionComponent<CodeProps>> = {
  'static-tree': StaticTree,
  'many-blocks': ManyBlocks,
  'binary-counter': BinaryCounter,
  'times-built': TimesBuilt,
  'work-per-insertion': WorkPerInsertion,
  'moving-scene': MovingScene,
  bags: Bags,
  'insert-procedure': InsertProcedure,
  ghost: Ghost,
  'delete-procedure': DeleteProcedure,
  dummies: Dummies,
  'pending-deletions': PendingDeletions,
  'local-rebuilding': LocalRebuilding,
  'level-budget': LevelBudget,
  garbage: Garbage,
  'background-builds': BackgroundBuilds,
  race: LiveRace,
  map: LiveMap,
};

/** Returns the function that takes the figure down. */
export function mountFigure(name: string, host: HTMLElement, code: string): () => void {
  const Figure = FIGURES[name];
  if (!Figure) throw new Error(`There is no figure named "${name}".`);
  render(<Figure code={code.split('\n')} />, host);
  return () => render(null, host);
}

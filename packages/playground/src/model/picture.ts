import type { Range } from '../scene/scene';
import { cellCuts } from './cuts';
import { chosenIn, fatesIn } from './frame';
import type { BagsFrame, CellView, Cut, Fates, TreeFrame } from './frame';
import type { Look } from './looks';

export interface Layer extends Fates {
  readonly id: number;
  readonly look: Look;
  /** Two layers with one source, and as many live items, are the same. */
  readonly source: object;
}

/** What the plane shows. The chosen block's layer is the last, so that it lies on top. */
export interface Picture {
  readonly layers: readonly Layer[];
  readonly cuts: readonly Cut[];
  /** For a tree that rebuilds locally, the cells that the last update rebuilt. */
  readonly rebuilt?: readonly Range[];
}

export function pictureOfBags(frame: BagsFrame, blockId: number | undefined): Picture {
  const chosen = chosenIn(frame, blockId);
  const layers = [...fatesIn(frame)]
    .sort(([a], [b]) => Number(a === chosen) - Number(b === chosen))
    .map(([{ id, look, contents }, fates]) => ({ id, look: look!, source: contents, ...fates }));
  return { layers, cuts: chosen?.contents.cuts ?? [] };
}

export function pictureOfTree({ rebuilt }: TreeFrame, cells: readonly CellView[]): Picture {
  const live = cells.flatMap(({ items }) => items);
  const layer = {
    id: 0,
    look: { color: 0, shape: 0 },
    source: cells,
    live,
    dummies: [],
    ghosts: [],
  };
  return { layers: [layer], cuts: cellCuts(cells), rebuilt };
}

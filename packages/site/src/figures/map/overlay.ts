import type { Map as LeafletMap } from 'leaflet';
import type { Bird } from './flock';

export type Filter = ((bird: Bird) => boolean) | undefined;

/** One way to show the birds, with the index that it needs. */
export interface Overlay {
  readonly index: { set(id: number | string, bird: Bird): unknown };
  /** Asks the index about the viewport. What it returns draws the answer, and describes it. */
  look(filter: Filter): () => string;
  remove(): void;
}

export type MakeOverlay = (map: LeafletMap, birds: Bird[]) => Overlay;

export const keyOf = (bird: Bird) => bird.id!;
export const inWords = (count: number): string => count.toLocaleString('en');

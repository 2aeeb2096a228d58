export { halfPlanes, type HalfPlanes, type HalfPlanesOptions } from './half-planes/half-planes';
export { maxima, type Maxima, type MaximaOptions } from './maxima/maxima';
export { voronoi, type Voronoi, type VoronoiOptions } from './voronoi/voronoi';
export type { Neighbour, Point } from '@dyn/geometry';

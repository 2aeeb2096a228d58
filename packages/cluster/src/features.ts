// What goes in and comes out: the parts of GeoJSON, and of a vector tile, that a marker needs.

/* eslint-disable-next-line @typescript-eslint/no-explicit-any -- as GeoJSON's own types have it */
export type AnyProperties = Record<string, any>;

/** A GeoJSON feature whose geometry is a `Point`: `[longitude, latitude]`, in degrees. */
export interface PointFeature<Properties = AnyProperties> {
  type: 'Feature';
  id?: string | number | undefined;
  geometry: { type: 'Point'; coordinates: number[] };
  properties: Properties;
}

export interface ClusterProperties {
  cluster: true;
  /** For `getLeaves` and `getClusterExpansionZoom`. It is also the feature's `id`. */
  cluster_id: number;
  point_count: number;
  /** The count itself below 1,000, and from there on a text such as `'1.3k'` or `'25k'`. */
  point_count_abbreviated: string | number;
}

/** `Summary` is what `map` and `reduce` make of the properties of its points. */
export type ClusterFeature<Summary = AnyProperties> = PointFeature<ClusterProperties & Summary>;

export interface TileFeature<Properties = AnyProperties, Summary = AnyProperties> {
  id?: string | number;
  type: 1;
  /** One point, in whole pixels from the tile's top left corner. */
  geometry: [x: number, y: number][];
  tags: Properties | (ClusterProperties & Summary);
}

export interface Tile<Properties = AnyProperties, Summary = AnyProperties> {
  features: TileFeature<Properties, Summary>[];
}

function abbreviate(count: number): string | number {
  if (count < 1000) return count;
  return `${count < 10_000 ? Math.round(count / 100) / 10 : Math.round(count / 1000)}k`;
}

export function clusterFeature(
  id: number,
  count: number,
  coordinates: number[],
  summary: object | undefined,
): ClusterFeature {
  const properties: ClusterProperties = {
    ...summary,
    cluster: true,
    cluster_id: id,
    point_count: count,
    point_count_abbreviated: abbreviate(count),
  };
  return { type: 'Feature', id, properties, geometry: { type: 'Point', coordinates } };
}

// Formats that are not read. Each is refused by name, with a way to convert it.

import { refuse } from '../common/choice';

const withGdal = (extension: string, layer = '') =>
  `Convert it with GDAL: ogr2ogr out.geojson in.${extension} ${layer}`.trimEnd();

const BY_FIRST_BYTES: [hex: RegExp, format: string][] = [
  [/^504b0304/, 'a zip archive or a spreadsheet. Unpack it, or save it as CSV'],
  [/^d0cf11e0/, 'a spreadsheet. Save it as CSV'],
  [/^(425a683.314159|fd377a585a|28b52ffd)/, 'compressed, and not with gzip. Unpack it first'],
  [/^5041523115/, 'Parquet. Export it as CSV'],
  [/^53514c69746520666f726d6174/, `SQLite or a GeoPackage. ${withGdal('gpkg')}`],
  [/^0000270a/, `a shapefile. ${withGdal('shp')}`],
];

const BY_FIRST_TAGS: [tag: RegExp, format: string][] = [
  [/<gpx[\s>]/, `GPX. ${withGdal('gpx', 'waypoints')}, or track_points for a track`],
  [/<kml[\s>]/, `KML. ${withGdal('kml')}`],
  [/<osm[\s>]/, `OpenStreetMap XML. ${withGdal('osm', 'points')}`],
  [/<html[\s>]|<!doctype html/i, 'a web page. Save its table as CSV'],
  [/<\?xml/, 'XML. Convert it to CSV or JSON'],
];

function refuseMatching(formats: [RegExp, string][], opening: string): void {
  const format = formats.find(([pattern]) => pattern.test(opening))?.[1];
  if (format) refuse(`it is ${format}`);
}

export function refuseBinary(bytes: Buffer): void {
  refuseMatching(BY_FIRST_BYTES, bytes.toString('hex', 0, 16));
}

export function refuseMarkup(opening: string): void {
  if (opening.trimStart().startsWith('<')) refuseMatching(BY_FIRST_TAGS, opening);
  if (/^[A-Z ]*(POLYGON|LINESTRING|POINT|COLLECTION)[ ZM]*\([^)\n]*\n(?![A-Z])/.test(opening)) {
    refuse('its first geometry goes over several lines. Write each geometry on one line');
  }
}

export const TOPOJSON = `it is TopoJSON. ${withGdal('json')}`;

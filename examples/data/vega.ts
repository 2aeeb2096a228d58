import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The text of a file in vega-datasets, read from the installed package. */
export function readDataset(name: string): string {
  const build = dirname(require.resolve('vega-datasets'));
  return readFileSync(join(build, '..', 'data', name), 'utf8');
}

export interface ZipCode {
  code: string;
  longitude: number;
  latitude: number;
  city: string;
  state: string;
  county: string;
}

/** United States postal codes, from GeoNames (geonames.org, CC BY 4.0). */
export function readZipCodes(): ZipCode[] {
  // No field in this file is quoted.
  const [, ...lines] = readDataset('zipcodes.csv').trim().split(/\r?\n/);
  return lines.map((line) => {
    const [code, latitude, longitude, city, state, county] = line.split(',');
    return { code, longitude: Number(longitude), latitude: Number(latitude), city, state, county };
  });
}

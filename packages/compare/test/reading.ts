import { parseDataset } from '../src/files/dataset';

export const read = (content, options) => parseDataset(Buffer.from(content), options);
export const numbersOf = (content, options) => Array.from(read(content, options).numbers);
export const skippedIn = (content, options) =>
  read(content, options).skipped.map(({ line, reason }) => `${line}: ${reason}`);

export const point = (...coordinates) => ({ type: 'Point', coordinates });
export const feature = (geometry, properties = {}) => ({ type: 'Feature', properties, geometry });
export const collection = (...features) =>
  JSON.stringify({ type: 'FeatureCollection', features }, null, 1);

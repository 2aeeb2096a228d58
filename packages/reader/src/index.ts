export { Refusal } from './common/choice';
export { LAYOUTS, type Layout } from './common/layouts';
export { MOST_BYTES, MOST_ROWS } from './common/limits';
export { quoted } from './hints';
export { readRows } from './read';
export { readBytes } from './text/bytes';
export { isEncoding } from './text/encoding';

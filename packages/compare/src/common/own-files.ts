import { join } from 'node:path';

/** A file that the build puts beside this code. In ES modules the build supplies `__dirname`. */
export function ownFile(name: string): string {
  return join(__dirname, name);
}

// Installs the workspace with pnpm, on a machine that has only npm. Does nothing when up to date.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, root } from './workspace.mjs';

const stamp = join(root, 'node_modules', '.installed-lockfile');
const lockfile = createHash('sha256')
  .update(readFileSync(join(root, 'pnpm-lock.yaml')))
  .digest('hex');

const upToDate = existsSync(stamp) && readFileSync(stamp, 'utf8') === lockfile;
// Installing from a git URL, npm has fetched the root's dependencies, which is all a build needs.
const npmDid =
  process.argv.includes('--unless-npm-did') && existsSync(join(root, 'node_modules', 'typescript'));

if (!upToDate && !npmDid) {
  console.error('Installing dependencies…');
  pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false']);
  writeFileSync(stamp, lockfile);
}

// The root package holds the built code, the manual, and whatever the manual links to. A manifest's
// `files` could not follow the links, so the build, which runs before every packing, lists them.
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import manual from '../manual.cjs';
import { root } from '../workspace.mjs';

export function writeNpmIgnore() {
  const linked = manual.pages
    .flatMap(([page, text]) => manual.linkedPathsOf(page, text))
    // A dead link is for the manual's test to report.
    .filter((path) => !path.startsWith('docs/') && existsSync(join(root, path)))
    .flatMap(filesAt);
  const packed = [...new Set(['dist/**', 'docs/**', ...linked].flatMap(withFolders))].sort();
  const lines = ['# Written by scripts/build.mjs.', '*', ...packed.map((path) => `!/${path}`)];
  writeFileSync(join(root, '.npmignore'), `${lines.join('\n')}\n`);
}

/** The file itself, or the files of a folder, without what is installed or built there. */
function filesAt(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .filter((name) => !['node_modules', 'dist'].includes(name))
    .flatMap((name) => filesAt(posix.join(path, name)));
}

/** Nothing is packed from a folder that is itself ignored. */
function withFolders(path) {
  return path === '.' ? [] : [...withFolders(posix.dirname(path)), path];
}

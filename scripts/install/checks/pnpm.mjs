// Installs with pnpm, as a contributor does and as a user does. Each builds the last commit.
import * as fs from 'node:fs';
import { before, describe, test } from 'node:test';
import manual from '../../manual.cjs';
import { PNPM, root } from '../../workspace.mjs';
import { gitUrl } from '../install.mjs';
import { exportingAll, installed, run, write } from '../support.mjs';
import { testLinks, testUsable } from '../usable.mjs';

const pnpm = (folder, ...args) => run(folder, 'npx', ...PNPM, ...args, '--prefer-offline');

function emptyFolder(...path) {
  fs.rmSync(installed(...path), { recursive: true, force: true });
  fs.mkdirSync(installed(...path), { recursive: true });
  return installed(...path);
}

// pnpm puts a build's temporary files under node_modules if it runs as root. Here everyone gets that.
process.env.TMPDIR = emptyFolder('pnpm-temporary', 'node_modules');

test('pnpm installs and builds a fresh clone, whose path has a space', () => {
  const clone = emptyFolder('pnpm clone');
  run(clone, 'git', 'clone', '--quiet', root, '.');
  pnpm(clone, 'install', '--frozen-lockfile');
  run(clone, process.execPath, write(clone, 'entry-points.mjs', exportingAll()));
});

describe('added by pnpm from git, with the setting that the README gives', () => {
  const folder = emptyFolder('pnpm-git');
  before(() => {
    const [[, readme]] = manual.pages;
    write(folder, 'package.json', JSON.stringify({ private: true }));
    const setting = /^```yaml\n(.*?)^```$/ms
      .exec(readme)[1]
      .replace('git+file:///path/to/clone', gitUrl)
      .replace('COMMIT', run(root, 'git', 'rev-parse', 'HEAD').trim());
    write(folder, 'pnpm-workspace.yaml', setting);
    pnpm(folder, 'add', gitUrl);
  });
  testUsable(folder);
  testLinks(folder);
});

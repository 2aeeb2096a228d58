// Installs the project outside the checkout in each way that the README offers, and runs the
// checks of install/checks/ on the result.
// Usage: check-install.mjs [--in FOLDER] [check…]
// With --in, the installations stay in that folder, for a look or for a quicker second run.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { installAll } from './install/install.mjs';
import { root } from './workspace.mjs';

const { values, positionals } = parseArgs({
  options: { in: { type: 'string' } },
  allowPositionals: true,
});
const checks = join(root, 'scripts', 'install', 'checks');
const known = fs.readdirSync(checks).map((file) => file.replace('.mjs', ''));
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no check "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(1);
}

const scratch = values.in ? resolve(values.in) : fs.mkdtempSync(join(tmpdir(), 'dyn-install-'));
try {
  installAll(scratch);
  const files = (positionals.length ? positionals : known).map((name) => `${name}.mjs`);
  const flags = ['--test', '--test-concurrency=2', '--test-reporter=spec'];
  const { status } = spawnSync(process.execPath, [...flags, ...files], {
    cwd: checks,
    stdio: 'inherit',
    env: { ...process.env, DYN_INSTALLED_IN: scratch },
  });
  process.exitCode = status ?? 1;
} finally {
  if (!values.in) fs.rmSync(scratch, { recursive: true, force: true });
}

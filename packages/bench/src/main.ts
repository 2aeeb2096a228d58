// Runs the suites one after another.
// Usage: main [suite…] [--size n] [--case text] [--only contender] [--rounds n] [--targets]
//        [--commonjs]
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseFlags } from './harness/flags';

const folder = new URL('suites/', import.meta.url);
const HEADLINE = 'frame-loop';
const known = [
  ...new Set([HEADLINE, ...readdirSync(folder).map((file) => file.replace('.mjs', ''))]),
];
const { suites } = parseFlags();
const unknown = suites.find((suite) => !known.includes(suite));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". The suites are ${known.join(', ')}.`);
  process.exit(1);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const suite of suites.length > 0 ? suites : known) {
  const program = fileURLToPath(new URL(`${suite}.mjs`, folder));
  const { status } = spawnSync(process.execPath, [program, ...process.argv.slice(2)], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}

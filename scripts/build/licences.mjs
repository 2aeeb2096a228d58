import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest } from '../workspace.mjs';

/** Puts beside a bundle the licence of each package that has a file among its inputs. */
export function writeLicences(outdir, inputs) {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(input) ?? [],
  );
  const notices = [...new Set(folders)].map(noticeOf).sort();
  if (notices.length > 0) writeFileSync(join(outdir, 'THIRD-PARTY-LICENSES'), notices.join('\n'));
}

function noticeOf(folder) {
  const { name, version } = readManifest(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0) {
    throw new Error(`${name} has no licence file to bundle. Put it in the root's dependencies.`);
  }
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return `===== ${name} ${version} =====\n\n${texts.join('\n\n')}\n`;
}

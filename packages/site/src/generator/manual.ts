import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { placeFigures } from './figure-marks';
import { relink } from './links';
import { isImage, isManualPage, routeOf } from './routes';
import { sourcePage } from './source-page';

/** The contents of each file that VitePress is given, by its route. */
export type Pages = Map<string, string | Buffer>;

/** The README, all of `docs`, and whatever they link to. A dead link is left to fail the build. */
export function manualOf(root: string): Pages {
  const docs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .map((file) => `docs/${file.replaceAll(sep, '/')}`)
    .filter(isManualPage);
  const wanted = new Set(['README.md', ...docs.sort()]);
  const pages: Pages = new Map();

  for (const path of wanted) {
    const file = join(root, path);
    if (!existsSync(file)) continue;
    if (isImage(path)) {
      pages.set(routeOf(root, path), readFileSync(file));
      continue;
    }
    const markdown = isManualPage(path)
      ? placeFigures(readFileSync(file, 'utf8'))
      : sourcePage(root, path);
    const { text, targets } = relink(root, path, markdown);
    pages.set(routeOf(root, path), text);
    for (const target of targets) wanted.add(target);
  }
  return pages;
}

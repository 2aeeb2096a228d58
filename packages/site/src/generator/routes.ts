// Where each file of the repository appears in the site. All paths here use forward slashes.

import { statSync } from 'node:fs';
import { join } from 'node:path';

export const REPOSITORY = join(__dirname, '..', '..', '..', '..');

/** The playground itself. */
export const PLAYGROUND = 'playground/index.html';

/** The manual's page about it. A server that hides `.html` could not tell `playground` from the app. */
export const PLAYGROUND_GUIDE = 'playground-guide';

/** The name of a package's page for the exports that few programs need. */
export const PLUMBING = 'plumbing';

export const isManualPage = (path: string): boolean => /^(README|docs\/.*)\.md$/.test(path);

/** Whether a route of the manual is a page that was written for its readers. */
export const isProse = (route: string): boolean => /^(?!source\/|code-map).*\.md$/.test(route);

export const isImage = (path: string): boolean => /\.(png|jpe?g|gif|svg|webp)$/.test(path);

export const isFolder = (root: string, path: string): boolean =>
  statSync(join(root, path), { throwIfNoEntry: false })?.isDirectory() ?? false;

export function routeOf(root: string, path: string): string {
  if (path === 'docs/playground.md') return `${PLAYGROUND_GUIDE}.md`;
  if (isManualPage(path) || isImage(path)) {
    return path.replace(/^docs\//, '').replace(/(^|\/)README\.md$/, '$1index.md');
  }
  // VitePress skips names that begin with a dot, and so do many web servers.
  const visible = `source/${path}`.replaceAll('/.', '/_');
  return isFolder(root, path) ? `${visible}/index.md` : `${visible}.md`;
}

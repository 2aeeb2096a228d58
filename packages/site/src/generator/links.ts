import { posix } from 'node:path';
import { isFolder, isManualPage, PLAYGROUND, routeOf } from './routes';

/** Code comes first, so that what looks like a link inside it is passed over. */
const CODE_OR_LINK = /^(`{3,})[^]*?^\1$|`[^`\n]*`|\]\((?![a-z]+:|#)([^)#\s]+)(#[^)\s]*)?\)/gm;

/** A link to the playground's page whose fragment is a scene, and no heading. */
const opensScene = (path: string, fragment: string): boolean =>
  path === 'docs/playground.md' && fragment.includes('=');

/**
 * Turns a page's links between files into links between routes.
 * @returns The new text, and the files that it links to.
 */
export function relink(root: string, page: string, text: string) {
  const targets: string[] = [];
  const folder = isFolder(root, page) ? page : posix.dirname(page);
  const from = posix.dirname(routeOf(root, page));
  const linkTo = (route: string) => `./${posix.relative(from, route)}`;

  const relinked = text.replace(CODE_OR_LINK, (match, _fence, link?: string, fragment = '') => {
    if (!link) return match;
    const path = posix.join(folder, link).replace(/\/$/, '');
    if (opensScene(path, fragment)) return `](${linkTo(PLAYGROUND)}${fragment})`;
    targets.push(path);
    return `](${linkTo(routeOf(root, path))}${isManualPage(path) ? fragment : ''})`;
  });
  return { text: relinked, targets };
}

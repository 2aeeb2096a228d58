// The Markdown manual is installed without the reference, so only the site can link the two.

import { posix } from 'node:path';
import type { Pages } from './manual';
import type { Names } from './names';
import { isProse } from './routes';
import { sectionsOf } from './sections';

/** Blocks of code, headings and links come first, so that the code inside them is passed over. */
const CODE_SPAN = /^(`{3,})[^]*?^\1$|^#.*|\[(?:`[^`\n]*`|[^`\]\n])*\]\(|`([^`\n]+)`/gm;

function linked(route: string, page: string, names: Names): string {
  const mentioned = new Set<string>();
  function linkTo(name: string, label: string): string {
    const { route: to, anchor } = names.get(name)!.declaredIn;
    mentioned.add(name);
    return `[${label}](./${posix.relative(posix.dirname(route), to)}#${anchor})`;
  }

  const texts = sectionsOf(route, page).map(({ anchor, text }) => {
    const unlinked = new Set(
      [...names]
        .filter(([, { definedIn }]) => definedIn?.route === route && definedIn.anchor === anchor)
        .map(([name]) => name),
    );
    const withLinks = text.replace(CODE_SPAN, (span, _fence, code = '') => {
      const [name] = code.split('(');
      const isFirstMention = names.get(name)?.isExported && !mentioned.has(name);
      return unlinked.delete(name) || isFirstMention ? linkTo(name, span) : span;
    });
    // A name may stand only in the heading.
    const rest = [...unlinked].map((name) => linkTo(name, `\`${name}\``));
    return rest.length > 0
      ? `${withLinks}\n\nIn the reference: ${rest.join(', ')}.\n\n`
      : withLinks;
  });
  return texts.join('') || page;
}

/** Links each name where it is defined, and each export where a page first mentions it. */
export const withReferenceLinks = (manual: Pages, names: Names): Pages =>
  new Map(
    [...manual].map(([route, page]) => [
      route,
      isProse(route) ? linked(route, String(page), names) : page,
    ]),
  );

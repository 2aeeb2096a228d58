import type { DefaultTheme } from 'vitepress';
import type { Names } from './names';
import type { Section } from './sections';

/** How the search knows a section, less the site's base. */
const idOf = ({ route, anchor }: Section): string =>
  `${route.replace(/(^|\/)index\.md$/, '$1').replace(/\.md$/, '.html')}#${anchor}`;

/** The names that each section defines or declares, in lower case. */
function namesBySection(names: Names): Map<string, string> {
  const lists = new Map<string, string>();
  for (const [name, { definedIn, declaredIn }] of names) {
    for (const id of [declaredIn, definedIn ?? []].flat().map(idOf)) {
      lists.set(id, `${lists.get(id) ?? ''} ${name.toLowerCase()}`.trim());
    }
  }
  return lists;
}

/**
 * VitePress sends these functions to the browser as text, so they may use nothing from outside.
 * Only `extractField` may, because it runs while the site is built.
 */
export function searchOf(names: Names, base: string): DefaultTheme.Config['search'] {
  const lists = namesBySection(names);
  const options = {
    // A name such as INDEX_CHANGED is one word.
    tokenize: (text: string) => text.split(/[^\p{L}\p{N}_]+/u),
    storeFields: ['title', 'titles', 'names'],
    extractField: (section: Record<string, string>, field: string) =>
      field === 'names' ? lists.get(section.id.slice(base.length))! : section[field],
  };
  return {
    provider: 'local',
    options: {
      miniSearch: {
        options,
        searchOptions: {
          combineWith: 'AND',
          boostDocument: (id: string, _term, stored) => {
            if (id.includes('/plumbing.html')) return 0.05;
            const isReference = /\/reference\/[\w-]+\.html/.test(id);
            // MiniSearch tells only one word of the query, and "range tree" is not about `range`.
            const query = document.querySelector<HTMLInputElement>('#localsearch-input')!.value;
            const name = query.trim().replace('()', '').toLowerCase();
            if ((stored?.names as string | undefined)?.split(' ').includes(name))
              return isReference ? 1e3 : 1e6;
            // The manual explains, and the reference only lists.
            return isReference ? 0.15 : 1;
          },
        },
      },
    },
  };
}

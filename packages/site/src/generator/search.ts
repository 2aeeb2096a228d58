import type { DefaultTheme } from 'vitepress';

/** VitePress sends these functions to the browser as text, so they may use nothing from outside. */
export const SEARCH: DefaultTheme.Config['search'] = {
  provider: 'local',
  options: {
    miniSearch: {
      // A name such as INDEX_CHANGED is one word.
      options: { tokenize: (text) => text.split(/[^\p{L}\p{N}_]+/u) },
      searchOptions: {
        combineWith: 'AND',
        // The manual explains, and the reference only lists.
        boostDocument: (id: string) => {
          if (id.includes('/plumbing.html')) return 0.05;
          return /\/reference\/[\w-]+\.html/.test(id) ? 0.15 : 1;
        },
      },
    },
  },
};

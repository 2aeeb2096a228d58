// VitePress wants to know its base path when it builds. We build under a placeholder, make the
// HTML's links relative, and have each page work out the real base as it loads.

import { posix } from 'node:path';
import type { Plugin } from 'vitepress';

export const PLACEHOLDER = '/__base__/';

const REAL_BASE = 'window.__VP_SITE_DATA__.base';

/** The two modules in which VitePress writes its base: the page loader and the search index. */
export const baseAtRunTime: Plugin = {
  name: 'dyn:base-at-run-time',
  apply: 'build',
  enforce: 'pre',
  config: () => ({ experimental: { renderBuiltUrl } }),
  transform(code, id, options) {
    if (options?.ssr) return undefined;
    if (/@localSearchIndex\w/.test(id)) {
      return `${code}.replaceAll('${PLACEHOLDER}', () => ${REAL_BASE})`;
    }
    if (!id.includes('vitepress/dist/client/app/utils')) return undefined;
    // The loader cuts the base off a path that it has decoded.
    return code
      .replaceAll('import.meta.env.BASE_URL', REAL_BASE)
      .replaceAll('base.length', 'decodeURIComponent(base).length');
  },
};

function renderBuiltUrl(file: string, { ssr }: { ssr: boolean }) {
  return ssr ? PLACEHOLDER + file : { relative: true };
}

/** The sidebar outlives the page that it came with, so its links are made absolute at once. */
const scriptFor = (base: string): string => `<script>
${REAL_BASE} = new URL('${base}', location.href).pathname;
for (const link of document.querySelectorAll('a[href^="."]')) link.href = link.href;
</script>`;

/** Some servers give a folder's page an address with no slash, from which relative links go astray. */
const ADD_SLASH = `<script>
if (!/\\/(index(\\.html)?)?$/.test(location.pathname)) {
  location.replace(location.pathname + '/' + location.search + location.hash);
}
</script>`;

export const asFolderPage = (html: string): string =>
  html.replace(/<meta charset[^>]*>/, (charset) => charset + ADD_SLASH);

export function withRelativeBase(html: string, route: string): string {
  const base = `${posix.relative(posix.dirname(route), '.') || '.'}/`;
  return (posix.basename(route) === 'index.md' ? asFolderPage(html) : html)
    .replaceAll(`="${PLACEHOLDER}`, `="${base}`)
    .replace('</body>', `${scriptFor(base)}</body>`);
}

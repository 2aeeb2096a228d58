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
      return `${code}.replaceAll('${PLACEHOLDER}', ${REAL_BASE})`;
    }
    return id.includes('vitepress/dist/client/app/utils')
      ? code.replaceAll('import.meta.env.BASE_URL', REAL_BASE)
      : undefined;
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

export function withRelativeBase(html: string, route: string): string {
  const base = `${posix.relative(posix.dirname(route), '.') || '.'}/`;
  return html
    .replaceAll(`="${PLACEHOLDER}`, `="${base}`)
    .replace('</body>', `${scriptFor(base)}</body>`);
}

// Gathers the site's pages into one folder, and tells VitePress about them.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { DefaultTheme, Plugin, UserConfig } from 'vitepress';
import { asFolderPage, baseAtRunTime, PLACEHOLDER, withRelativeBase } from './any-base';
import { manualOf, type Pages } from './manual';
import { MARKDOWN } from './markdown';
import { namesOf, type Names } from './names';
import { sidebarsOf, TOP_BAR } from './navigation';
import { NOT_FOUND_PAGE } from './not-found';
import { referenceOf } from './reference';
import { withReferenceLinks } from './reference-links';
import { PLAYGROUND, REPOSITORY } from './routes';
import { searchOf } from './search';

const PACKAGES = join(REPOSITORY, 'packages');
const CACHE = join(PACKAGES, 'site', '.vitepress', 'cache');

/** The built playground, with its links to the course turned to the site's lessons. */
function playgroundPage(): string {
  const html = readFileSync(join(PACKAGES, 'playground', 'dist', 'index.html'), 'utf8');
  return asFolderPage(html).replace(
    /(?<=<meta name="course" content=")[^"]*/,
    '../course/index.html',
  );
}

/** Leaves unchanged files alone, so that the dev server reloads only what was edited. */
function write(folder: string, pages: Pages): void {
  for (const [route, contents] of pages) {
    const file = join(folder, route);
    if (existsSync(file) && readFileSync(file).equals(Buffer.from(contents))) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, contents);
  }
}

const followEdits = (folder: string, names: Names): Plugin => ({
  name: 'dyn:follow-edits',
  configureServer({ watcher }) {
    const watched = [join(REPOSITORY, 'docs'), join(REPOSITORY, 'README.md')];
    watcher.add(watched).on('change', (file) => {
      if (!watched.some((path) => file.startsWith(path))) return;
      write(folder, withReferenceLinks(manualOf(REPOSITORY), names));
    });
  },
});

export async function siteConfig(env: { command: string }) {
  const base = env.command === 'build' ? PLACEHOLDER : '/';
  const srcDir = join(CACHE, `pages-to-${env.command}`);
  const manual = manualOf(REPOSITORY);
  const reference = await referenceOf(REPOSITORY, manual);
  const names = namesOf(manual, reference);
  const pages: Pages = new Map([
    ...withReferenceLinks(manual, names),
    ...reference,
    [`public/${PLAYGROUND}`, playgroundPage()],
  ]);
  rmSync(srcDir, { recursive: true, force: true });
  write(srcDir, pages);

  return {
    title: 'dyn',
    description: 'Makes any static search structure dynamic, with no update that stalls',
    lang: 'en',
    head: [['link', { rel: 'icon', href: 'data:,' }]],
    srcDir,
    cacheDir: join(CACHE, 'vite'),
    outDir: join(PACKAGES, 'site', 'dist'),
    base,
    markdown: MARKDOWN,
    transformHtml: (html, _file, { page }) =>
      page === '404.md' ? NOT_FOUND_PAGE : withRelativeBase(html, page),
    transformPageData({ relativePath, frontmatter }) {
      // A lesson needs the outline's room for its figures, and so do the race and the map.
      if (/^(course\/\d|(race|map)\.md)/.test(relativePath)) frontmatter.aside = false;
      if (relativePath.startsWith('reference/')) frontmatter.outline = [2, 3];
    },
    themeConfig: { nav: TOP_BAR, sidebar: sidebarsOf(pages), search: searchOf(names, base) },
    vite: {
      plugins: [baseAtRunTime, followEdits(srcDir, names)],
      // The packages' sources, so that the figures need no build of them.
      resolve: {
        alias: [{ find: /^@dyn\/([^/]+)(\/internal)?$/, replacement: `${PACKAGES}/$1/src$2` }],
      },
      // The dev server would find these only at the first figure, and then reload the page.
      optimizeDeps: {
        include: [
          'preact/jsx-dev-runtime',
          'preact',
          'preact/hooks',
          'd3-random',
          'd3-scale',
          'flatbush',
          'leaflet',
          'rbush',
          'topojson-client',
        ],
      },
      esbuild: { jsx: 'automatic', jsxImportSource: 'preact' },
      build: { target: 'es2022', chunkSizeWarningLimit: 2000 },
    },
  } satisfies UserConfig<DefaultTheme.Config>;
}

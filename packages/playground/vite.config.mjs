import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';

const packages = fileURLToPath(new URL('..', import.meta.url));

/** The development server has no site, so there the page links to the lessons' Markdown. */
const lessonsAsText = {
  name: 'dyn:lessons-as-text',
  apply: 'serve',
  transformIndexHtml: (html) =>
    html.replace(/(?<=name="course" content=")/, '/docs/course/README.md'),
  configureServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      if (!/^\/docs\/course\/[\w-]+\.md$/.test(request.url)) return next();
      readFile(`${packages}..${request.url}`).then(
        (text) => response.setHeader('Content-Type', 'text/plain; charset=utf-8').end(text),
        () => next(),
      );
    });
  },
};

export default defineConfig({
  // The packages' sources, so that the page needs no build of them and follows their edits.
  resolve: {
    alias: [{ find: /^@dyn\/([^/]+)(\/internal)?$/, replacement: `${packages}$1/src$2` }],
  },
  // A page that is opened from a file may not load modules, so they go inline.
  plugins: [viteSingleFile(), lessonsAsText],
});

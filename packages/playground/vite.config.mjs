import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';

const packages = fileURLToPath(new URL('..', import.meta.url));

export default defineConfig({
  // The packages' sources, so that the page needs no build of them and follows their edits.
  resolve: { alias: [{ find: /^@dyn\/(.+)$/, replacement: `${packages}$1/src/index.ts` }] },
  // A page that is opened from a file may not load modules, so they go inline.
  plugins: [viteSingleFile()],
});

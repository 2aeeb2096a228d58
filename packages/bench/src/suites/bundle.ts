import { buildSync } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { runSuite } from '../harness/suite';

await runSuite(() => [
  {
    label: 'dynamize and kdTree, bundled for a browser',
    contenders: {
      dyn(meter) {
        const contents =
          "export { dynamize } from '@dyn/core'; export { kdTree } from '@dyn/kd-tree';";
        const resolveDir = fileURLToPath(new URL('.', import.meta.url));
        const [bundle] = buildSync({
          stdin: { contents, resolveDir },
          bundle: true,
          minify: true,
          format: 'esm',
          write: false,
        }).outputFiles;
        meter.record('minified and gzipped', gzipSync(bundle.contents).length / 1000, 'kB');
      },
    },
    targets: [{ measure: 'minified and gzipped', ours: 'dyn', atMost: 20 }],
  },
]);

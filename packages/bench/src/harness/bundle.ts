import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';

/**
 * Bundles a program that imports only `dynamize` and `kdTree`, as for a browser.
 * Gives its gzipped size, and the files that left code in it.
 * @param from Users get the built packages. The sources tell more about where the code comes from.
 */
export function bundleKdTree(
  resolveDir: string,
  from: 'built' | 'sources' = 'built',
): { kilobytes: number; files: string[] } {
  const contents = "export { dynamize } from '@dyn/core'; export { kdTree } from '@dyn/kd-tree';";
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir },
    // The workspace's tsconfig leads to the sources.
    ...(from === 'built' && { tsconfigRaw: {} }),
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    kilobytes: gzipSync(outputFiles[0].contents).length / 1000,
    files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  };
}

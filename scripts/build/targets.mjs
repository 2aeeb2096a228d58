// A target is a package and the place to which it is built. Its `importOf(specifier, conditions)`
// says what becomes of an import of another package: a specifier to write, or nothing to bundle it.
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { packages, root, rootManifest } from '../workspace.mjs';
import { resolveExport } from './exports.mjs';

const manifests = new Map(packages().map(({ name, manifest }) => [name, manifest]));

function dependsOn({ dependencies, peerDependencies }, specifier) {
  const [name] = /^(@[^/]+\/)?[^/]+/.exec(specifier);
  return isBuiltin(specifier) || name in { ...dependencies, ...peerDependencies };
}

/** `@dyn/NAME`, which imports all its dependencies. */
export function ownTarget(each) {
  const importOf = (specifier) => (dependsOn(each.manifest, specifier) ? specifier : undefined);
  return { ...each, outdir: join(each.folder, 'dist'), importOf };
}

/** `dyn/NAME`, which imports its siblings by path, and bundles what the root does not depend on. */
export function rootTarget(each) {
  function importOf(specifier, conditions) {
    const [, sibling, subpath] = /^@dyn\/([^/]+)(.*)/.exec(specifier) ?? [];
    if (!sibling) return dependsOn(rootManifest, specifier) ? specifier : undefined;
    const path = resolveExport(manifests.get(sibling)?.exports?.[`.${subpath}`], conditions);
    return path && `../${sibling}/${posix.basename(path)}`;
  }
  return { ...each, outdir: join(root, 'dist', each.name), importOf };
}

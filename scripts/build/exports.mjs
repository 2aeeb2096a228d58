// A manifest's `exports` decide what is built: `./dist/NAME.EXTENSION` is made from `src/NAME.ts`.

/** The entry that has all of the public one, and what only sibling packages need. */
export const INTERNAL = './internal';

/**
 * Whether a module is built as a list of names that it takes from `internal`. Two bundles would
 * each have a copy of every class, and of all the state.
 */
export const forwardsToInternal = (manifest, module) =>
  module === 'index' && manifest.exports?.[INTERNAL] !== undefined;

/** The `exports` of a package, or a part of them, with `change` applied to each path. */
export function mapPaths(exports, change) {
  if (typeof exports === 'string') return change(exports);
  return Object.fromEntries(
    Object.entries(exports).map(([key, value]) => [key, mapPaths(value, change)]),
  );
}

/** Each NAME for which the manifest exports `./dist/NAME.EXTENSION`. */
export function modulesOf(manifest, extension) {
  const names = new Set();
  mapPaths(manifest.exports ?? {}, (path) => {
    const [, name, found] = /^\.\/dist\/([^/]+?)\.((?:d\.)?[cm][jt]s)$/.exec(path) ?? [];
    if (found === extension) names.add(name);
  });
  return [...names];
}

/** The path that an entry of `exports` gives under some conditions, as Node chooses it. */
export function resolveExport(entry, conditions) {
  if (typeof entry === 'string') return entry;
  return Object.entries(entry ?? {})
    .filter(([condition]) => condition === 'default' || conditions.includes(condition))
    .map(([, nested]) => resolveExport(nested, conditions))
    .find(Boolean);
}

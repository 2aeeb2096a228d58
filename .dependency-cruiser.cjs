// Imports run one way, types included: between files, between folders and between core's layers.

/** Each may use only those before it. */
const CORE_LAYERS = [
  'errors',
  'contract',
  'storage',
  'jobs',
  'scheduler',
  'reports',
  'building',
  'policies',
  'store',
  'public',
  'views',
  'transfer',
];

const inCore = (layers) => `^packages/core/src/(${layers.join('|')})[/.]`;

module.exports = {
  forbidden: [
    { name: 'no-circle-of-files', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'no-circle-of-folders',
      severity: 'error',
      scope: 'folder',
      from: {},
      to: { circular: true },
    },
    ...CORE_LAYERS.map((layer, i) => ({
      name: `core-${layer}-uses-only-lower-layers`,
      severity: 'error',
      from: { path: inCore([layer]) },
      to: { path: inCore([...CORE_LAYERS.slice(i + 1), 'helpers', 'index', 'internal']) },
    })),
    {
      name: 'core-helpers-use-only-the-contract',
      severity: 'error',
      from: { path: inCore(['helpers']) },
      to: { path: inCore(CORE_LAYERS.slice(2)) },
    },
  ],
  options: {
    includeOnly: '^packages/[^/]+/src/',
    exclude: 'node_modules',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};

// Dependencies that ship only ES modules, which jest has to translate.
const esmOnly = [
  'cborg',
  'd3-[a-z]+',
  'delaunator',
  'flatbush',
  'flatqueue',
  'github-slugger',
  'kdbush',
  'quickselect',
  'rbush',
  'robust-predicates',
  'supercluster',
  'tinyqueue',
];

const compilerOptions = {
  ...require('./tsconfig.base.json').compilerOptions,
  module: 'commonjs',
  moduleResolution: 'node10',
  allowJs: true,
};

module.exports = {
  testMatch: ['<rootDir>/test/**/*.test.ts', '<rootDir>/{packages/*,examples}/test/**/*.test.ts'],
  moduleNameMapper: {
    '^@dyn/([^/]+)(/.+)?$': '<rootDir>/packages/$1/src$2',
    // Its manifest offers nothing to `require`.
    '^cborg$': '<rootDir>/node_modules/cborg/cborg.js',
  },
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  transform: { '\\.[jt]s$': ['ts-jest', { tsconfig: compilerOptions }] },
  transformIgnorePatterns: [
    `/node_modules/\\.pnpm/(?!(${esmOnly.join('|')})@)`,
    '/packages/[^/]+/dist/',
  ],
  // Looking these up through jest's sandbox would dominate every hot loop.
  sandboxInjectedGlobals: [
    'Array',
    'BigInt',
    'Boolean',
    'Infinity',
    'Map',
    'Math',
    'Number',
    'Object',
    'Set',
    'String',
    'ArrayBuffer',
    'Float32Array',
    'Float64Array',
    'Int32Array',
    'Uint8Array',
    'Uint32Array',
  ],
  maxWorkers: 2,
  testTimeout: 120_000,
};

// Lets Node require TypeScript, as ts-node does, but without a second spent on loading the compiler.
const { readFileSync } = require('node:fs');
const { transformSync } = require('esbuild');
const { compilerOptions } = require('../tsconfig.base.json');

require.extensions['.ts'] = (module, sourcefile) => {
  const { code } = transformSync(readFileSync(sourcefile, 'utf8'), {
    loader: 'ts',
    format: 'cjs',
    sourcefile,
    tsconfigRaw: { compilerOptions },
  });
  module._compile(code, sourcefile);
};

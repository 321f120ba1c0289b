// The specs are ES modules; Jest runs them as CommonJS, as most suites do.
const { transformSync } = require('esbuild')

exports.process = (source, sourcefile) =>
  transformSync(source, {
    sourcefile,
    loader: sourcefile.endsWith('.ts') ? 'ts' : 'js',
    format: 'cjs',
    sourcemap: 'both',
  })

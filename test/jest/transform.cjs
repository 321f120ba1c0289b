// The specs are ES modules; Jest runs them as CommonJS, as most suites do.
const { transformSync } = require('esbuild')

// test/units loads the source, whose imports name the files that the build would make.
const SOURCE = /[\\/]src[\\/].*\.ts$/
const toSource = (code) => code.replace(/(require\("\.[^"]*)\.js"\)/g, '$1.ts")')

exports.process = (source, sourcefile) => {
  const loader = sourcefile.endsWith('.ts') ? 'ts' : 'js'
  const { code, map } = transformSync(source, { sourcefile, loader, format: 'cjs', sourcemap: 'both' })
  return { code: SOURCE.test(sourcefile) ? toSource(code) : code, map }
}

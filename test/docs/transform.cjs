// Gives Jest the examples as CommonJS.
const { extname } = require('node:path')
const { transformSync } = require('esbuild')

exports.process = (source, sourcefile) => {
  const loader = extname(sourcefile).slice(1)
  return transformSync(source, { sourcefile, loader, format: 'cjs', jsx: 'automatic', sourcemap: 'both' })
}

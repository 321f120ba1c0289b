// Heads the CommonJS library. Jest compiles that again for every test file, so under Jest the chunks that not every
// file needs are compiled when they are first used.
//
// They cannot be required then: Jest refuses to between tests, and a test may have mocked the file system or reset
// the modules. So their text is read now, which costs far less than compiling it.
/* exported deferChunks */

/** The first read of an export loads them all, as plain values on a prototype, which is where the engine reads fastest. */
function standInFor(load) {
  const get = (_, key) => Object.setPrototypeOf(standIn, { ...load() })[key]
  const standIn = Object.create(new Proxy({}, { get }))
  return standIn
}

/** Gives a `require` that has a stand-in for each chunk of `ids`. A chunk exports a function that runs it. */
function deferChunks(ids, library, plainRequire) {
  const modules = { './library.js': standInFor(() => library) }
  const require = (id) => modules[id] ?? plainRequire(id)

  function prepare(id) {
    try {
      if (typeof jest === 'object' && globalThis.eval('true')) {
        const path = module.filename.replace(/library\.js$/, id.slice(2))
        const text = process.getBuiltinModule('node:fs').readFileSync(path, 'utf8')
        const code = `(function (module) { return ${text}\n})\n//# sourceURL=${path.replaceAll(' ', '%20')}`
        // A test that loads the library may have a spy on the file system.
        if (text.startsWith('module.exports')) return () => globalThis.eval(code)({})
      }
    } catch {
      // This environment does not allow it.
    }
    const run = plainRequire(id)
    return () => run
  }

  for (const id of ids) {
    const compile = prepare(id)
    modules[id] = standInFor(() => {
      const exports = {}
      compile()(exports, require)
      return exports
    })
  }
  return require
}

/**
 * State that every loaded copy of the library must agree on: ESM beside CommonJS, or a copy loaded after
 * `resetModules`. It is made on first use, so that importing the library has no side effect.
 */
export function shared<State extends object>(name: string, create: () => State): () => State {
  let state: State | undefined
  return () => {
    if (state) return state
    const key = Symbol.for(`expect-rspec.${name}`)
    if (!(key in globalThis)) {
      const made = create()
      // Behind a getter, since Jest empties a global's value when a test file ends, and a poll may outlive its file.
      Object.defineProperty(globalThis, key, { get: () => made, configurable: true })
    }
    state = Reflect.get(globalThis, key) as State
    return state
  }
}

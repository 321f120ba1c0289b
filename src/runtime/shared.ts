/**
 * State that every loaded copy of the library must agree on: ESM beside CommonJS, or a copy loaded after
 * `resetModules`. It is made on first use, so that importing the library has no side effect.
 */
export function shared<State extends object>(name: string, create: () => State): () => State {
  let state: State | undefined
  return () => {
    if (state) return state
    const key = Symbol.for(`expect-rspec.${name}`)
    if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create(), configurable: true })
    state = Reflect.get(globalThis, key) as State
    return state
  }
}

// What a spec may need of its runner, and why some runners lack it. A spec is left out only by one of these names:
// a whole file by a part of its path in `specs`, and one test by `needing`.
export const CAPABILITIES = {
  mocks: {
    specs: ['mocks/'],
    playwright: 'It has no spies, so expect-rspec/mocks refuses.',
  },
  examples: {
    specs: ['examples/'],
    playwright: 'It has fixtures in their place, so expect-rspec/examples refuses.',
  },
  'equality testers': {
    specs: ['testers.'],
    playwright: 'It has no addEqualityTesters.',
  },
  'a DOM': {
    specs: ['values/dom'],
    playwright: 'Its tests run in Node, with no jsdom environment.',
  },
  'a window of its own': {
    bun: "Its jsdom's window is the global object, where change meets Bun's own objects and the library's state.",
  },
  'fake timers': {
    playwright: 'It fakes the clock of a page, and not that of a test.',
  },
  'a replaced Date': {
    playwright: 'Its expect reads the global Date, so a test cannot replace that.',
  },
  'assertion counts': {
    playwright: 'It has no expect.assertions.',
  },
  'call matchers on a stub': {
    bun: "Its toHaveBeenCalled and their kin take only its own native spies, and throw on a stub or a double's function.",
  },
  'spyOn over a stub': {
    bun: 'Its spy would hide calls from the stub, so that is refused.',
  },
  'spies on getters': {
    bun: 'Restoring one that a stub has replaced leaves the property undefined.',
  },
  'values for an editor': {
    bun: "It drops the expected and actual of a handler's result.",
  },
  'printing of our matchers': {
    bun: "Its own failures show a matcher's fields, and not its description.",
  },
  'samples of its matchers': {
    bun: 'What objectContaining and arrayContaining were given cannot be read, to print it or to index by it.',
  },
  'its own negation under strict': {
    bun: 'Its toEqual does not tell whether it is negated.',
    playwright: 'Its own matchers cannot be wrapped.',
  },
  'a class of its own for File': {
    bun: 'Its File is a Blob, and each Blob has a name, so the two print otherwise.',
  },
  'frames of tail calls': {
    bun: 'A function that returns the result of a call leaves no frame on the stack.',
  },
  'strict equality through a Proxy': {
    bun: 'Its toStrictEqual tells a Proxy from its target.',
  },
}

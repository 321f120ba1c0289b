// Finds where a text stops being JSON. The engines' own errors differ, and not all of them say.

// eslint-disable-next-line no-control-regex -- JSON forbids these in a string
const STRING_PART = /[^"\\\u0000-\u001f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y
const SPACE = /[ \t\n\r]*/y

/** The index of the first character that cannot be there, or the length of a text that ends too soon. */
export function breakIn(text: string): number {
  let at = 0
  const skip = (token: RegExp): boolean => {
    token.lastIndex = at
    if (!token.test(text)) return false
    at = token.lastIndex
    return true
  }
  const take = (character: string): boolean => {
    skip(SPACE)
    if (text[at] !== character) return false
    at++
    return true
  }
  const restOfString = (): boolean => {
    while (skip(STRING_PART));
    return text[at] === '"' && take('"')
  }

  const closers: string[] = []
  for (;;) {
    if (closers.at(-1) === '}' && !(take('"') && restOfString() && take(':'))) return at
    const closer = (take('{') && '}') || (take('[') && ']')
    if (closer && !take(closer)) {
      closers.push(closer)
      continue
    }
    if (!closer && !(take('"') ? restOfString() : skip(SCALAR))) return at
    while (take(closers.at(-1) ?? '')) closers.pop()
    if (closers.length === 0 || !take(',')) return at
  }
}

// The `valid-expect` rule of @vitest/eslint-plugin takes `.to` for one of Chai's words, which cannot be called.

/** As much of ESTree as is read. */
interface Node {
  readonly type: string
  readonly callee?: Node
  readonly arguments?: readonly Node[]
  readonly object?: Node
  readonly property?: { name?: string }
  readonly computed?: boolean
}

type Listeners = Record<string, ((node: Node) => void) | undefined>

interface Rule {
  create(...args: unknown[]): Listeners
}

interface Plugin {
  readonly rules?: Record<string, Rule | undefined>
  readonly configs?: Record<string, { readonly plugins?: object }>
}

/** The identifier of each `.to(…)` in a chain of calls. */
function calledTos(node: Node | undefined): { name?: string }[] {
  if (!node) return []
  const { callee } = node
  const inner = calledTos(callee ?? node.object)
  const isCalledTo = callee?.property?.name === 'to' && !callee.computed && node.arguments?.length
  return isCalledTo ? [callee.property, ...inner] : inner
}

/** Shows the rule `.should(…)`, so that it still checks the rest of the expectation, a missing await included. */
function checkAsShould(call: Node, check: (call: Node) => void): void {
  const words = calledTos(call)
  if (words.length === 0) return check(call)
  for (const word of words) word.name = 'should'
  try {
    // Another object, since the plugin's rules share what they have made of each node.
    check(Object.create(call) as Node)
  } finally {
    for (const word of words) word.name = 'to'
  }
}

const withCallableTo = (rule: Rule): Rule => ({
  ...rule,
  create(...args) {
    const listeners = rule.create(...args)
    const check = listeners.CallExpression
    return check ? { ...listeners, CallExpression: (call) => checkAsShould(call, check) } : listeners
  },
})

/**
 * Gives a copy of @vitest/eslint-plugin whose `valid-expect` accepts `.to(matcher)`. Its `configs` use that copy.
 *
 * ```js
 * export default [acceptTo(vitest).configs.recommended]
 * ```
 */
export function acceptTo<Given extends { readonly rules?: object | undefined }>(plugin: Given): Given {
  const { rules, configs = {} } = (plugin ?? {}) as Plugin
  const rule = rules?.['valid-expect']
  if (!rule) throw new TypeError('expect-rspec/eslint needs the default export of @vitest/eslint-plugin.')
  const copy = { ...plugin, rules: { ...rules, 'valid-expect': withCallableTo(rule) }, configs: { ...configs } }
  for (const [name, config] of Object.entries(configs)) {
    // A legacy configuration has a list of names.
    if (!config.plugins || Array.isArray(config.plugins)) continue
    const plugins = Object.entries(config.plugins).map(([key, used]): [string, unknown] => [
      key,
      used === plugin ? copy : used,
    ])
    copy.configs[name] = { ...config, plugins: Object.fromEntries(plugins) }
  }
  return copy
}

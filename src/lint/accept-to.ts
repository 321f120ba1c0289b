// @vitest/eslint-plugin takes `.to` for one of Chai's words, which cannot be called. Its rules then see no expectation.
import type { Rule, SourceCode } from 'eslint'
import { keyOf, parentOf, type Node } from './syntax.js'

type Listener = (...args: unknown[]) => unknown

interface Plugin {
  readonly rules?: Record<string, Rule.RuleModule>
  readonly configs?: Record<string, { readonly plugins?: object }>
}

/**
 * The name that the plugin's rules read in place of `to`. A String object is in no set of Chai's words, so the rules
 * take it for a matcher. It still reads as "to" in a message, and to `no-restricted-matchers`.
 * The name `toEqual` would not do: some rules would rewrite `.to(matcher)` as `.toHaveLength(matcher)` and the like.
 */
const MATCHER_NAME = new String('to')

/** Other plugins share the syntax tree, so the name differs only while one of this plugin's listeners runs. */
let isPluginListening = false

const preparedFiles = new WeakSet<object>()

function isCalledTo(word: Node): boolean {
  const member = parentOf(word)
  if (member?.type !== 'MemberExpression' || member.computed || member.property !== word) return false
  const call = parentOf(member)
  return call?.type === 'CallExpression' && call.callee === member && call.arguments.length > 0
}

/** Prepares the whole file, since a rule may look at a call far from the node that it listens for. */
function prepare(source: SourceCode): void {
  if (preparedFiles.has(source.ast)) return
  preparedFiles.add(source.ast)
  // A file in another language, such as Markdown, may have no tokens.
  for (const token of source.ast.tokens ?? []) {
    const word = token.value === 'to' && source.getNodeByRangeIndex(token.range[0])
    if (word && isCalledTo(word)) {
      Object.defineProperty(word, 'name', { get: () => (isPluginListening ? MATCHER_NAME : 'to') })
    }
  }
}

const seeingMatchers =
  (listener: Listener): Listener =>
  (...args) => {
    isPluginListening = true
    try {
      return listener(...args)
    } finally {
      isPluginListening = false
    }
  }

/**
 * The plugin caches what it has made of each node, and a project may run the original beside the copy. Given another
 * object, the listener does not meet the original's finding that `.to(…)` is invalid.
 */
const pastTheCache =
  (listener: Listener): Listener =>
  (node) =>
    listener(Object.create(node as Node))

/** Whether the chain has a `.to(…)` that is given the subject itself, and not what it resolves or rejects with. */
function asksSubject(node: Node): boolean {
  const words = []
  let link = node
  while (link.type === 'CallExpression' || link.type === 'MemberExpression') {
    if (link.type === 'MemberExpression') words.push(keyOf(link.property))
    link = link.type === 'CallExpression' ? link.callee : link.object
  }
  return words.some((word) => word === MATCHER_NAME) && !words.includes('resolves') && !words.includes('rejects')
}

/** A block matcher needs the function in `expect(async () => { await pay() })`, which this rule's fix would remove. */
const sparingBlocks =
  (listener: Listener): Listener =>
  (node) =>
    asksSubject(node as Node) ? undefined : listener(node)

/** The rules whose listener for calls needs more than the other name. */
const ADJUSTMENTS: Record<string, (listener: Listener) => Listener> = {
  'valid-expect': pastTheCache,
  'no-unneeded-async-expect-function': sparingBlocks,
}

const withCallableTo = (name: string, rule: Rule.RuleModule): Rule.RuleModule => ({
  ...rule,
  create(context) {
    prepare(context.sourceCode)
    const listeners = Object.entries(rule.create(context) as Record<string, Listener>).map(([selector, listener]) => {
      const adjust = selector === 'CallExpression' ? ADJUSTMENTS[name] : undefined
      return [selector, seeingMatchers(adjust?.(listener) ?? listener)] as const
    })
    return Object.fromEntries(listeners)
  },
})

/**
 * Gives a copy of @vitest/eslint-plugin whose rules take `.to(matcher)` for an expectation. Its `configs` use that copy.
 *
 * ```js
 * export default [acceptTo(vitest).configs.recommended]
 * ```
 */
export function acceptTo<Given extends { readonly rules?: object | undefined }>(plugin: Given): Given {
  const { rules, configs = {} } = (plugin ?? {}) as Plugin
  if (!rules?.['valid-expect']) {
    throw new TypeError('expect-rspec/eslint needs the default export of @vitest/eslint-plugin.')
  }
  const accepting = Object.entries(rules).map(([name, rule]) => [name, withCallableTo(name, rule)] as const)
  const copy = { ...plugin, rules: Object.fromEntries(accepting), configs: { ...configs } }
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

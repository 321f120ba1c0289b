// The types here are written out, so that the published ones do not import ESLint's.
import { noLogicalMatchers } from './rules/no-logical-matchers.js'
import { noMatcherByIdentity } from './rules/no-matcher-by-identity.js'
import { noUnusedMatcher } from './rules/no-unused-matcher.js'
import { preferMatcher } from './rules/prefer-matcher.js'

type RuleName = 'no-unused-matcher' | 'no-logical-matchers' | 'no-matcher-by-identity' | 'prefer-matcher'

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each linter has its own types for these
type LintRule = { create(context: any): any }

type Plugin = { meta: { name: string }; rules: Record<RuleName, LintRule> }

type Config = { name: string; plugins: { 'expect-rspec': Plugin }; rules: Record<string, 'error' | 'warn'> }

/**
 * The lint rules, for ESLint and oxlint.
 *
 * ```js
 * export default [{ plugins: { 'expect-rspec': plugin }, rules: { 'expect-rspec/no-unused-matcher': 'error' } }]
 * ```
 */
export const plugin: Plugin = {
  meta: { name: 'expect-rspec' },
  rules: {
    'no-unused-matcher': noUnusedMatcher,
    'no-logical-matchers': noLogicalMatchers,
    'no-matcher-by-identity': noMatcherByIdentity,
    'prefer-matcher': preferMatcher,
  },
}

const configOf = (name: string, severity: 'error' | 'warn', rules: RuleName[]): Config => ({
  name: `expect-rspec/${name}`,
  plugins: { 'expect-rspec': plugin },
  rules: Object.fromEntries(rules.map((rule) => [`expect-rspec/${rule}`, severity])),
})

/**
 * Configurations for ESLint. `recommended` reports mistakes, and `suggestions` offers matchers that explain a failure.
 *
 * ```js
 * export default [configs.recommended, configs.suggestions]
 * ```
 */
export const configs: Record<'recommended' | 'suggestions', Config> = {
  recommended: configOf('recommended', 'error', ['no-unused-matcher', 'no-logical-matchers', 'no-matcher-by-identity']),
  suggestions: configOf('suggestions', 'warn', ['prefer-matcher']),
}

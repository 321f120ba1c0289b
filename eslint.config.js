import js from '@eslint/js'
import globals from 'globals'
import unusedImports from 'eslint-plugin-unused-imports'
import typescript from 'typescript-eslint'

// Imports point down this list, never up.
const LAYERS = ['examples', 'mocks', 'adapter', 'dsl', 'matchers', 'report', 'core']

const layering = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: '^[^.]', message: 'The library has no dependencies, and must load in a browser.' },
          ...LAYERS.slice(0, index).map((above) => ({
            regex: `\\./${above}/`,
            message: `${above} is above ${layer}.`,
          })),
        ],
      },
    ],
  },
}))

export default typescript.config(
  { ignores: ['dist', 'coverage', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  { files: ['**/*.{ts,mts,cts}'], extends: [typescript.configs.recommended] },
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  { plugins: { unused: unusedImports }, rules: { 'unused/no-unused-imports': 'error', eqeqeq: 'error' } },
  // `arguments` lets a matcher notice what it would ignore while its signature stays exact.
  { files: ['src/**'], rules: { 'prefer-rest-params': 'off' } },
  layering,
  // Tests make odd values on purpose.
  {
    files: ['test/**'],
    rules: { 'no-sparse-arrays': 'off', 'require-yield': 'off', 'no-unused-private-class-members': 'off' },
  },
  // The test that runs these adds their imports, which differ with the runner.
  { files: ['test/package/fixtures/**'], rules: { 'no-undef': 'off' } },
)

import js from '@eslint/js'
import globals from 'globals'
import unusedImports from 'eslint-plugin-unused-imports'
import typescript from 'typescript-eslint'

// Imports point down this list, never up.
const LAYERS = [
  'examples',
  'mocks',
  'adapter',
  'dsl',
  'http',
  'matchers',
  'typing',
  'report',
  'changes',
  'comparison',
  'pairing',
  'patterns',
  'subjects',
  'verdict',
  'usage',
  'values',
  'runtime',
]

/** Only src/verdict/ looks inside an outcome, so that nothing else can forget that it may be unknown. */
const INSIDE_AN_OUTCOME = ['contentsOf', 'outcomeOf']

/** These give the runner its answer, or only word a message. They may also ask whether an outcome `passes`. */
const GIVING_NO_VERDICT = [
  'src/report/**',
  'src/**/explain*.ts',
  'src/comparison/differences.ts',
  'src/adapter/handler.ts',
  'src/matchers/support/inside-runner.ts',
]

const importsOf = (layer, files, hiddenNames) => ({
  files,
  ignores: ['src/typing/runners/**'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: '^[^.]', message: 'The library has no dependencies, and must load in a browser.' },
          ...LAYERS.slice(0, LAYERS.indexOf(layer)).map((above) => ({
            regex: `\\./${above}/`,
            message: `${above} is above ${layer}.`,
          })),
          {
            regex: '/verdict/outcome',
            importNames: hiddenNames,
            message: 'Combine outcomes with src/verdict/logic.ts or tally.ts, or branch on all four with choose().',
          },
        ],
      },
    ],
  },
})

const layering = LAYERS.flatMap((layer) => [
  importsOf(layer, [`src/${layer}/**`], [...INSIDE_AN_OUTCOME, 'passes']),
  importsOf(
    layer,
    GIVING_NO_VERDICT.map((files) => [`src/${layer}/**`, files]),
    INSIDE_AN_OUTCOME,
  ),
])

const COMPARISON = 'BinaryExpression[operator=/^([<>]=?|[!=]==)$/]'

/** Code that is short at the reader's expense. */
const plainCode = {
  'no-multi-assign': 'error',
  'no-nested-ternary': 'error',
  'no-return-assign': ['error', 'always'],
  'no-self-compare': 'error',
  'no-void': ['error', { allowAsStatement: true }],
  'no-restricted-syntax': [
    'error',
    {
      selector: 'BinaryExpression > Identifier[name=/^(YES|NO)$/]',
      message: 'An outcome has four values. Use choose().',
    },
    { selector: 'SequenceExpression', message: 'Write two statements.' },
    { selector: `${COMPARISON} > ${COMPARISON}`, message: 'Give the inner comparison a name.' },
    {
      selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression[operator="="]',
      message: 'Assign in a statement of its own.',
    },
    {
      selector: ':matches(BinaryExpression, UnaryExpression) > CallExpression[callee.property.name="push"]',
      message: 'Push in a statement of its own.',
    },
  ],
}

export default typescript.config(
  { ignores: ['dist', 'coverage', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  { files: ['**/*.{ts,mts,cts}'], extends: [typescript.configs.recommended] },
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  { plugins: { unused: unusedImports }, rules: { 'unused/no-unused-imports': 'error', eqeqeq: 'error' } },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.d.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      ...plainCode,
      // `arguments` lets a matcher notice what it would ignore while its signature stays exact.
      'prefer-rest-params': 'off',
      // Built-in methods are read once and called with `call`, since a lookup inside Jest's sandbox is slow.
      '@typescript-eslint/unbound-method': 'off',
      // What the user's code threw is thrown on, whatever it is.
      '@typescript-eslint/only-throw-error': 'off',
      '@typescript-eslint/prefer-promise-reject-errors': 'off',
      // A user's value is asked for its own text.
      '@typescript-eslint/no-base-to-string': 'off',
    },
  },
  layering,
  // Tests make odd values on purpose.
  {
    files: ['test/**'],
    rules: { 'no-sparse-arrays': 'off', 'require-yield': 'off', 'no-unused-private-class-members': 'off' },
  },
  // The test that runs these adds their imports, which differ with the runner.
  { files: ['test/package/fixtures/**'], rules: { 'no-undef': 'off' } },
)

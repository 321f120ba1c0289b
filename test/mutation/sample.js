// Which mutants a run tries. run.mjs passes that on to Stryker's processes in the environment.
const { MUTATED_FOLDERS, MUTATED_EVERY = 1 } = process.env

const ALL = [
  'values',
  'usage',
  'verdict',
  'subjects',
  'patterns',
  'pairing',
  'comparison',
  'changes',
  'matchers',
  'mocks',
  'examples',
]

// No other spec reaches these, so a run of them alone needs only their own.
const TOPMOST = ['mocks', 'examples']

export const FOLDERS = MUTATED_FOLDERS ? MUTATED_FOLDERS.split(',') : ALL

export const isInSample = (mutant) => mutant.id % MUTATED_EVERY === 0

export const specsFor = (specs) =>
  FOLDERS.every((folder) => TOPMOST.includes(folder))
    ? specs.filter((spec) => FOLDERS.some((folder) => spec.startsWith(`specs/${folder}`)))
    : specs

import { checkOptions } from '../usage/arguments.js'
import { refuse } from '../usage/errors.js'
import { settings, type Differ } from '../report/diff.js'
import { shared } from '../runtime/shared.js'
import { isFunction } from '../values/basics.js'

export interface Configuration {
  /** Called with the expected value and then the actual one. Undefined brings back the runner's own diff. */
  differ?: Differ | undefined
  /** A call that no stub fits fails its test at the end, even if the code under test caught the error. */
  strictStubs?: boolean | undefined
}

export const stubSettings = shared<{ isStrict?: boolean | undefined }>('stubSettings', () => ({}))

/**
 * Sets the options that it is given, for the rest of the test file; in a setup file, for every test file.
 *
 * @example
 * configure({ differ: (expected, actual) => `wanted ${String(expected)}, got ${String(actual)}`, strictStubs: true })
 * configure({ differ: undefined, strictStubs: false })
 */
export function configure(configuration: Configuration): void {
  const options = checkOptions('configure', configuration, ['differ', 'strictStubs'])
  if (options.differ !== undefined && !isFunction(options.differ))
    refuse('The differ must be a function: (expected, actual) => text.')
  if (options.strictStubs !== undefined && typeof options.strictStubs !== 'boolean')
    refuse('strictStubs must be true or false.')
  if ('differ' in options) settings().differ = configuration.differ
  if ('strictStubs' in options) stubSettings().isStrict = configuration.strictStubs
}

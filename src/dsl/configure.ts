import { settings, type Differ } from '../report/diff.js'
import { shared } from '../runtime/shared.js'
import { checkOptions } from '../usage/arguments.js'
import { refuse } from '../usage/errors.js'
import { isFunction } from '../values/basics.js'
import { strictness } from '../verdict/expectation.js'
import { hostIfAny } from '../verdict/host.js'

export interface Configuration {
  /** An expectation that could not have failed does not pass. It sets `strictStubs` too, unless that is given. */
  strict?: boolean | undefined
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
  const options = checkOptions('configure', configuration, ['differ', 'strictStubs', 'strict'])
  if (options.differ !== undefined && !isFunction(options.differ))
    refuse('The differ must be a function: (expected, actual) => text.')
  const notBoolean = ['strictStubs', 'strict'].find((name) => !['undefined', 'boolean'].includes(typeof options[name]))
  if (notBoolean) refuse(`${notBoolean} must be true or false.`)
  if ('differ' in options) settings().differ = configuration.differ
  if ('strict' in options) {
    strictness().isOn = configuration.strict ?? false
    stubSettings().isStrict = configuration.strict
  }
  if ('strictStubs' in options) stubSettings().isStrict = configuration.strictStubs
  if (configuration.strict) hostIfAny()?.watchNegations?.()
}

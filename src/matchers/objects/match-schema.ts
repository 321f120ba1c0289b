import { UNAWAITED } from '../../comparison/slips.js'
import {
  SHOWN,
  after,
  checkArity,
  createMatcher,
  hasProperty,
  isFunction,
  isObject,
  isPending,
  note,
  propertyOf,
  received,
  refuse,
  say,
  verdict,
  type Claim,
  type Finding,
  type Matcher,
} from '../kit.js'

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

interface Validation {
  readonly value?: unknown
  readonly issues?: readonly Issue[] | undefined
}

/** As much of the Standard Schema interface as is needed here. */
export interface StandardSchema {
  readonly '~standard': {
    readonly vendor: string
    readonly validate: (value: unknown) => Validation | Promise<Validation>
  }
}

const isKey = (key: unknown): key is PropertyKey => ['string', 'number', 'symbol'].includes(typeof key)

/** A member of a Set has no key, and that of a Map may be any value, so the path ends at such a collection. */
function findingOf({ message, path }: Issue, actual: unknown): Finding {
  const segments: unknown[] = Array.from(path ?? [])
  const keys = segments.map((segment) => (isObject(segment) ? segment.key : segment))
  const end = keys.findIndex((key) => !isKey(key))
  const steps = (end < 0 ? keys : keys.slice(0, end)) as PropertyKey[]
  const last = segments.at(-1)
  const reached = steps.reduce((parent, step) => (isObject(parent) ? parent[step] : undefined), actual)
  // Valibot's segments carry their values.
  const value = end >= 0 && isObject(last) ? last.value : reached
  return note(steps, value === undefined || isObject(value) ? [message] : say`${message} (it is ${received(value)})`)
}

/**
 * The value is valid by a Standard Schema, such as one of Zod, Valibot or ArkType. Await the expectation if the schema is async.
 *
 * @example
 * expect({ age: 30 }).to(matchSchema(z.object({ age: z.number() })))
 */
export function matchSchema<Schema extends StandardSchema>(
  schema: Schema,
): Matcher<
  unknown,
  Schema extends { readonly async: true } ? 'async' : 'sync',
  // A schema may transform its value, so what it shows of the subject is its input, and not its output.
  Claim<'type', Schema['~standard'] extends { types?: { input: infer Input } | undefined } ? Input : unknown>
> {
  checkArity('matchSchema(schema)', arguments, 0, 1)
  if (!hasProperty(schema, '~standard') || !isFunction(propertyOf(schema['~standard'], 'validate'))) {
    refuse(
      'matchSchema needs a Standard Schema, such as one of Zod, Valibot or ArkType. For a plain shape, write match(pattern).',
    )
  }
  const standard = schema['~standard']
  return createMatcher({
    name: 'matchSchema',
    verb: 'match',
    details: () => [`the ${standard.vendor} schema`],
    judge: (actual, expectation) =>
      (expectation.isStrict && isPending(actual) ? UNAWAITED : undefined) ??
      after(standard.validate(actual), (result) => {
        if (!isObject(result) || !('value' in result || result.issues))
          refuse("The schema's validate() gave neither a value nor issues.")
        const { issues } = result as Validation
        return verdict(!issues, () => ({
          findings: Array.from(issues ?? [])
            .slice(0, SHOWN)
            .map((issue) => findingOf(issue, actual)),
          more: Math.max(0, (issues?.length ?? 0) - SHOWN),
        }))
      }),
  })
}

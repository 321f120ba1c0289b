// How a message names the object or the spy that was called.
import { print, printShown } from '../../report/print.js'
import { fieldsOf, hasOwn, isFunction, orElse, propertyOf } from '../../values/basics.js'
import { classNameOf, isPrototype } from '../../values/classes.js'
import type { Outcome } from '../../verdict/opaque.js'
import { explanationOf, failingWith } from '../../verdict/outcome.js'
import { PRINTED_AS, joined, received, say } from '../../verdict/phrase.js'
import { UNNAMED, type Callee } from '../calls/callee.js'
import { messageAsWords, type Wanted } from '../calls/wanted.js'
import { traitsOf } from '../doubles/traits.js'

const GLOBALS = 'globalThis console process Math JSON Reflect Intl crypto performance document navigator'.split(' ')

/** An object that has more methods of its own than this is shown without them. */
const METHODS = 2

/** Up to this many data fields, such as an id, are shown. An object with more is probably a module of constants. */
const FIELDS = 3

const ownValue = (object: object, key: PropertyKey): unknown => Object.getOwnPropertyDescriptor(object, key)?.value

function withoutMethods(object: object): string | undefined {
  const keys = isFunction(object) ? [] : fieldsOf(object)
  const others = keys.filter((key) => !isFunction(ownValue(object, key)))
  if (keys.length - others.length <= METHODS) return undefined
  const type = classNameOf(object).replace(/^Object$/, '')
  const data = others.map((key) => [key, ownValue(object, key)] as const).filter(([, value]) => value !== undefined)
  return data.length === 0 || data.length > FIELDS
    ? type || 'the object'
    : `${type} ${print(Object.fromEntries(data))}`.trim()
}

/** Undefined for an object that is best printed as a value. */
function titleOf({ object, name, isBare }: Callee): string | undefined {
  if (isBare) return name === UNNAMED ? 'the spy' : String(name)
  if (traitsOf(object)) return hasOwn(object, PRINTED_AS) ? undefined : traitsOf(object)?.title
  const asGlobal = () => GLOBALS.find((global) => propertyOf(globalThis, global) === object)
  return orElse(
    () =>
      asGlobal() ??
      (isPrototype(object) ? printShown({ value: object, side: 'received' }) : undefined) ??
      withoutMethods(object),
    undefined,
  )
}

/** What to print for the callee's object: the object itself, or a value that is printed as its title. */
export function shownFor(callee: Callee): object {
  const title = titleOf(callee)
  return title === undefined ? callee.object : { [PRINTED_AS]: title }
}

/** `"send" of Double "Mailer"`, or a spy's name. */
export const printCallee = (callee: Callee): string =>
  `${callee.isBare ? '' : `${print(callee.name)} of `}${print(shownFor(callee))}`

/** The same outcome of `haveReceived` or `haveBeenCalled`, with a first sentence that uses the subject's title, if it has one. */
export const namingCallee = (outcome: Outcome, callee: Callee, wanted: Wanted, negated: boolean): Outcome =>
  failingWith(outcome, () => {
    const explanation = explanationOf(outcome)
    const shown = shownFor(callee)
    if (shown === callee.object) return explanation
    const action = joined([[callee.isBare ? 'have been called' : 'have received'], messageAsWords(wanted)], ' ')
    const claim = say`expected ${received(shown)} ${negated ? 'not ' : ''}to ${action}`
    return { ...explanation, headline: say`${claim},${wanted.patterns ? '\n' : ' '}but ${explanation.but ?? []}` }
  })

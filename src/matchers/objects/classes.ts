import {
  checkArity,
  classNameOf,
  classOf,
  createMatcher,
  isClass,
  isInstance,
  isNil,
  isSameClass,
  print,
  refuse,
  say,
  verdict,
  type Claim,
  type Class,
  type Explanation,
  type Matcher,
} from '../kit.js'

/** The same as `Class`. It is not exported, so a user's declarations spell it out and need no name for it. */
type AnyClass = { readonly name: string; readonly prototype: unknown }

const isExactly = (actual: unknown, type: Class): boolean => isSameClass(classOf(actual), type)

function explain(actual: unknown, type: Class): Explanation {
  if (isNil(actual) || isExactly(actual, type)) return {}
  const name = classNameOf(actual) || 'anonymous'
  return {
    but: name === type.name ? say`it is of a different class that is also named ${name}` : say`its class is ${name}`,
  }
}

function typeMatcher<Result>(name: string, verb: string, type: Class, test: typeof isInstance): Result {
  if (!isClass(type)) refuse(`${name} needs a class, such as ${name}(Date), but got ${print(type)}.`)
  return createMatcher({
    name,
    verb,
    details: () => [type.name || 'an anonymous class'],
    judge: (actual) => verdict(test(actual, type), () => explain(actual, type)),
  })
}

/**
 * An instance of the class or of a subclass. `Number`, `String` and the like include primitives.
 *
 * @example
 * expect('text').to(beA(String))
 */
export function beA<Type extends AnyClass>(type: Type): Matcher<unknown, 'sync', Claim<'class', Type>> {
  checkArity('beA(Class)', arguments, 0, 1)
  return typeMatcher('beA', 'be a kind of', type, isInstance)
}

/**
 * `beA`, for a name that starts with a vowel.
 *
 * @example
 * expect(new RangeError()).to(beAn(Error))
 */
export function beAn<Type extends AnyClass>(type: Type): Matcher<unknown, 'sync', Claim<'class', Type>> {
  checkArity('beAn(Class)', arguments, 0, 1)
  return typeMatcher('beAn', 'be a kind of', type, isInstance)
}

/**
 * The same as `beA`.
 *
 * @example
 * expect([]).to(beKindOf(Object))
 */
export function beKindOf<Type extends AnyClass>(type: Type): Matcher<unknown, 'sync', Claim<'class', Type>> {
  checkArity('beKindOf(Class)', arguments, 0, 1)
  return typeMatcher('beKindOf', 'be a kind of', type, isInstance)
}

/**
 * The same as `beA`.
 *
 * @example
 * expect(1).to(beAKindOf(Number))
 */
export function beAKindOf<Type extends AnyClass>(type: Type): Matcher<unknown, 'sync', Claim<'class', Type>> {
  checkArity('beAKindOf(Class)', arguments, 0, 1)
  return typeMatcher('beAKindOf', 'be a kind of', type, isInstance)
}

/**
 * An instance of that very class, and not of a subclass.
 *
 * @example
 * expect(new RangeError()).not.to(beInstanceOf(Error))
 */
export function beInstanceOf<Type extends AnyClass>(type: Type): Matcher<unknown, 'sync', Claim<'class', Type>> {
  checkArity('beInstanceOf(Class)', arguments, 0, 1)
  return typeMatcher('beInstanceOf', 'be an instance of', type, isExactly)
}

/**
 * The same as `beInstanceOf`.
 *
 * @example
 * expect(new Date()).to(beAnInstanceOf(Date))
 */
export function beAnInstanceOf<Type extends AnyClass>(type: Type): Matcher<unknown, 'sync', Claim<'class', Type>> {
  checkArity('beAnInstanceOf(Class)', arguments, 0, 1)
  return typeMatcher('beAnInstanceOf', 'be an instance of', type, isExactly)
}

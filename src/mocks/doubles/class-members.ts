// What the instances of a class have, as far as that can be told without making one.
import { hasOwn, isFunction, propertyOf, type Class } from '../../values/basics.js'

/** The class's prototype and those above it, short of `Object.prototype`. */
function prototypesOf(type: Class): object[] {
  const prototypes = [type.prototype as object]
  for (const prototype of prototypes) {
    const above = Object.getPrototypeOf(prototype) as object | null
    if (above && Object.getPrototypeOf(above)) prototypes.push(above)
  }
  return prototypes
}

/** The class's methods and accessors, inherited ones too. */
export function membersOf(type: Class): Map<PropertyKey, PropertyDescriptor> {
  const members = new Map<PropertyKey, PropertyDescriptor>()
  for (const prototype of prototypesOf(type).reverse()) {
    for (const key of Reflect.ownKeys(prototype))
      members.set(key, Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor)
  }
  members.delete('constructor')
  return members
}

// `this.save = …`, a field `save = …` or `save;`, and what compilers make of a field: `define(this, "save", …)`.
const FIELD =
  /\bthis\.([\w$]+)\s*=(?!=)|(?<=(?:^|[;{}]|\*\/)\s*)([\w$]+)\s*(?:=(?![=>])|;|$)|\(this, ?["']([\w$]+)["']/gm

/** Whether the class's source declares this field. That is the only way to find an arrow-function method. */
export function declaresField(type: Class, name: PropertyKey): boolean {
  return prototypesOf(type).some((prototype) => {
    const made = hasOwn(prototype, 'constructor') && propertyOf(prototype, 'constructor')
    const source = isFunction(made) ? Function.prototype.toString.call(made) : ''
    return [...source.matchAll(FIELD)].some(([, ...names]) => names.includes(name as string))
  })
}

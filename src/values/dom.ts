// What is read from the DOM, whose objects would otherwise lead to the whole window.
import { classNameOf } from './classes.js'
import { isDomNode, isFunction, isObject, propertyOf, type Fields } from './kinds.js'

/** What a user can alter in a control without altering its markup. */
function stateOfControl(control: unknown): Fields {
  return Object.fromEntries(['value', 'checked', 'selected'].map((key) => [key, propertyOf(control, key)]))
}

export function stateOfNode(node: Fields): Fields {
  const root = isObject(node.documentElement) ? node.documentElement : node
  const found = isFunction(root.querySelectorAll) ? root.querySelectorAll('input, textarea, select, option') : []
  const children = Array.from((root.childNodes ?? []) as ArrayLike<Fields>)
  return {
    // A fragment and a shadow root have no markup of their own, and a text node has only its text.
    markup: root.outerHTML ?? root.nodeValue ?? children.map((child) => child.outerHTML ?? child.nodeValue).join(''),
    isConnected: node.isConnected,
    ...stateOfControl(node),
    controls: Array.from(found as ArrayLike<unknown>, stateOfControl),
  }
}

const TEXT_NODE = 3
const COMMENT_NODE = 8

/** A node on one line, with its attributes in order and its text as it is. */
export function markupOf(node: Fields): string {
  if (node.nodeType === TEXT_NODE) return String(node.nodeValue).replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  if (node.nodeType === COMMENT_NODE) return `<!--${String(node.nodeValue)}-->`
  const tag = typeof node.tagName === 'string' ? node.tagName.toLowerCase() : classNameOf(node)
  const attributes = Array.from(
    (node.attributes ?? []) as ArrayLike<Fields>,
    ({ name, value }) => ` ${String(name)}="${String(value)}"`,
  )
  const children = Array.from((node.childNodes ?? []) as ArrayLike<Fields>, markupOf)
  const start = `<${tag}${attributes.sort().join('')}`
  return children.length === 0 ? `${start} />` : `${start}>${children.join('')}</${tag}>`
}

/** Two nodes that are both in a document are not the same, however alike they look. */
export const areTwoPlaces = (one: object, other: object): boolean =>
  one !== other && [one, other].every((node) => isDomNode(node) && node.isConnected === true)

export const isGlobal = (value: object): boolean =>
  ['globalThis', 'window'].some((key) => key in value && propertyOf(value, key) === value)

// What is read from the DOM, whose objects would otherwise lead to the whole window.
import { classNameOf } from '../classes.js'
import { isDomNode, isFunction, isObject, propertyOf, type Fields } from '../basics.js'

/** What a user can alter in a control without altering its markup. */
function stateOfControl(control: unknown): Fields {
  return Object.fromEntries(['value', 'checked', 'selected'].map((key) => [key, propertyOf(control, key)]))
}

export function stateOfNode(node: Fields): Fields {
  const root = isObject(node.documentElement) ? node.documentElement : node
  const found = isFunction(root.querySelectorAll) ? root.querySelectorAll('input, textarea, select, option') : []
  const children = childrenOf(root)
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

const childrenOf = (node: Fields): Fields[] => Array.from((node.childNodes ?? []) as ArrayLike<Fields>)

const nameOf = (node: Fields): string =>
  typeof node.tagName === 'string' ? node.tagName.toLowerCase() : classNameOf(node)

function tagAndAttributesOf(node: Fields): string {
  const attributes = Array.from(
    (node.attributes ?? []) as ArrayLike<Fields>,
    ({ name, value }) => ` ${String(name)}="${String(value)}"`,
  )
  return nameOf(node) + attributes.sort().join('')
}

/** A node on one line, with its attributes in order and its text as it is. */
export function markupOf(node: Fields): string {
  if (node.nodeType === TEXT_NODE) return String(node.nodeValue).replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  if (node.nodeType === COMMENT_NODE) return `<!--${String(node.nodeValue)}-->`
  const children = childrenOf(node).map(markupOf)
  const start = tagAndAttributesOf(node)
  return children.length === 0 ? `<${start} />` : `<${start}>${children.join('')}</${nameOf(node)}>`
}

/** Like `markupOf`, with a line for each element, for a diff. */
export function outlineOf(node: Fields, margin = ''): string {
  const children = childrenOf(node)
  if (children.every((child) => child.nodeType === TEXT_NODE)) return margin + markupOf(node)
  const lines = children.map((child) => outlineOf(child, `${margin}  `)).filter((line) => line.trim() !== '')
  return [`${margin}<${tagAndAttributesOf(node)}>`, ...lines, `${margin}</${nameOf(node)}>`].join('\n')
}

/** Two nodes that are both in a document are not the same, however alike they look. */
export const areTwoPlaces = (one: object, other: object): boolean =>
  one !== other && [one, other].every((node) => isDomNode(node) && node.isConnected === true)

export const isGlobal = (value: object): boolean =>
  ['globalThis', 'window'].some((key) => key in value && propertyOf(value, key) === value)

/**
 * @jest-environment jsdom
 * @vitest-environment jsdom
 */
/* global document */
import { describe, expect, it } from '#runner'
import { areTwoPlaces, isGlobal, markupOf, outlineOf, stateOfNode } from '../../../src/values/kinds/dom.ts'
import { read } from '../../../src/values/read.ts'

const fragment = (markup) => document.createRange().createContextualFragment(markup)
const node = (markup) => fragment(markup).firstChild

describe('markup', () => {
  it.each([
    ['<br>', '<br />'],
    ['<a id="x" href="/">a<b>b</b></a>', '<a href="/" id="x">a<b>b</b></a>'],
    ['1 &lt; 2 &gt; 0', '1 &lt; 2 &gt; 0'],
    ['<!--note-->', '<!--note-->'],
  ])('of %s is on one line', (markup, line) => {
    expect(markupOf(node(markup))).toBe(line)
  })

  it('names a node that has no tag by its class', () => {
    expect(markupOf(fragment('a'))).toBe('<DocumentFragment>a</DocumentFragment>')
  })

  it('is outlined with a line for each element, and none for blank text', () => {
    expect(outlineOf(node('<ul id="a"> <li>a</li> b<li><hr></li></ul>')).split('\n')).toEqual([
      '<ul id="a">',
      '  <li>a</li>',
      '   b',
      '  <li>',
      '    <hr />',
      '  </li>',
      '</ul>',
    ])
  })
})

describe("a node's state", () => {
  it.each([
    ['an element', () => node('<p id="a">b</p>'), '<p id="a">b</p>'],
    ['a text', () => node('a'), 'a'],
    ['a fragment', () => fragment('a<i>b</i>'), 'a<i>b</i>'],
    ['a document', () => document, '<html><head></head><body></body></html>'],
  ])('has the markup of %s', (_, make, markup) => {
    expect(stateOfNode(make())).toMatchObject({ markup, controls: [] })
  })

  it('has what was entered in its controls', () => {
    const form = node('<form><input type="checkbox" value="a" checked><select><option>b</option></select></form>')
    expect(stateOfNode(form).controls).toEqual([
      { value: 'a', checked: true },
      { value: 'b' },
      { value: 'b', selected: true },
    ])
  })

  it("is compared by the runner's rule, and tells where its text is", () => {
    const reading = read(node('<p>a</p>'))
    expect(reading).toMatchObject({ equalBy: 'runner', textAt: 'element.textContent' })
    expect(reading.printed()).toBe('<p>a</p>')
  })
})

it('takes two nodes for two places only if both are in a document', () => {
  const { head, body } = document
  expect(areTwoPlaces(head, body)).toBe(true)
  for (const other of [head, node('<p></p>'), { isConnected: true }]) expect(areTwoPlaces(head, other)).toBe(false)
})

it.each(['window', 'globalThis'])('knows a global object by its %s', (key) => {
  const value = { [key]: {} }
  expect(isGlobal(value)).toBe(false)
  value[key] = value
  expect(isGlobal(value)).toBe(true)
})

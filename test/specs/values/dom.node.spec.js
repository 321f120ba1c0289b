/**
 * @jest-environment jsdom
 * @vitest-environment jsdom
 */
/* global document, location, window */
import { beforeEach, describe, expect, it } from '#runner'
import { beEmpty, change, containExactly, eq, haveAttributes, haveKey, include, matchPartially } from 'expect-rspec'
import { differs, matches, verdictsOf } from '../support/checks.js'
import { has, needing } from '../support/needing.js'
import { failureOf } from '../support/outcomes.js'

const element = (markup) => document.createRange().createContextualFragment(markup).firstChild
const find = (selector) => document.querySelector(selector)

beforeEach(() => {
  document.body.innerHTML = '<form><p>a</p><input /><input /></form>'
})

it('an HTML attribute that is no property is unknown, and one that is not there is absent', () => {
  const button = document.createElement('button')
  button.setAttribute('aria-label', 'Add')
  for (const matcher of [
    include({ 'aria-label': 'Add' }),
    haveKey('aria-label'),
    matchPartially({ 'aria-label': 'Add' }),
  ])
    expect(verdictsOf(button, matcher)).toEqual(['fail', 'fail'])
  expect(verdictsOf([button], include(haveAttributes({ 'aria-label': 'Add' })))).toEqual(['fail', 'fail'])
  expect(verdictsOf(button, include({ 'aria-hidden': 'true' }))).toEqual(['fail', 'pass'])
})

describe('DOM nodes', () => {
  it('are compared as the runner compares them, and printed as markup', () => {
    matches([find('p')], containExactly(element('<p>a</p>')))
    differs(find('p'), eq(element('<p>b</p>')))
    matches(find('p'), haveAttributes({ textContent: 'a' }))
    expect(failureOf(() => expect(find('p')).to(eq(element('<p>b</p>'))))).toContain(
      'expected <p>b</p>, received <p>a</p>',
    )
  })

  it.each([
    ['the document', () => document, () => find('p').remove()],
    ['a text node', () => find('p').firstChild, () => (find('p').firstChild.data = 'b')],
    ['a control', () => find('input'), () => (find('input').value = 'x')],
    ["a form's control", () => find('form'), () => (find('input').checked = true)],
    [
      'the focus',
      () => (document.activeElement.matches('input') || find('input').focus(), document.activeElement),
      () => find('input + input').focus(),
    ],
    ['classList', () => find('p').classList, () => find('p').classList.add('on')],
    ['dataset', () => ((find('p').dataset.n ??= '0'), find('p').dataset), () => (find('p').dataset.n = '1')],
    ...(has('a window of its own') ? [['style', () => find('p').style, () => (find('p').style.color = 'red')]] : []),
    ['children', () => find('form').children, () => find('p').remove()],
    ['localStorage', () => localStorage, () => localStorage.setItem('a', '1')],
    ['location', () => location, () => (location.hash = 'next')],
  ])('are watched by change: %s', (_, read, mutate) => {
    expect(() => {}).not.to(change(read))
    expect(mutate).to(change(read))
  })

  needing('a window of its own')('lead change no further than the window, which it cannot read', () => {
    expect(failureOf(() => expect(() => {}).not.to(change(() => window)))).toContain('has no state that can be read')
  })

  it('are shown by change as they were', () => {
    const paragraph = find('p')
    expect(failureOf(() => expect(() => paragraph.append('b')).not.to(change(() => paragraph)))).toContain(
      '.markup   changed from "<p>a</p>" to "<p>ab</p>"',
    )
    expect(() => {}).not.to(change(() => element('<p>a</p>')))
  })
})

describe('text that is sought in an element', () => {
  it.each(['<form><p>Invalid</p><input /></form>', '<select><option>Invalid</option></select>', '<p>Invalid</p>'])(
    'is the wrong kind of question: %s',
    (markup) => {
      expect(verdictsOf(element(markup), include('Invalid'))).toEqual(['fail', 'fail'])
      expect(failureOf(() => expect(element(markup)).not.to(include('Invalid')))).toContain('element.textContent')
    },
  )

  it('is printed as it is', () => {
    expect(failureOf(() => expect([element('<p>Total:<b>5</b></p>')]).to(beEmpty()))).toContain('<p>Total:<b>5</b></p>')
  })
})

it('shows where two large elements differ', () => {
  const list = (...texts) =>
    element(`<ul>${texts.map((text) => `<li class="an item of the list">${text}</li>`).join('')}</ul>`)
  expect(failureOf(() => expect(list('Milk', 'Eggs', 'Tea')).to(eq(list('Milk', 'Egg', 'Tea'))))).toContain(
    [
      '    <li class="an item of the list">Milk</li>',
      '-   <li class="an item of the list">Egg</li>',
      '+   <li class="an item of the list">Eggs</li>',
    ].join('\n'),
  )
})

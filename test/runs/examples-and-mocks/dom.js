/**
 * @jest-environment jsdom
 * @vitest-environment jsdom
 */
/* global document, location, window */
import { afterEach, describe, expect, it } from '#runner'
import { allow, haveReceived, receive, stubProperty } from 'expect-rspec/mocks'
import { failuresOf } from '../../specs/support/inner-test.js'
import { refusalOf } from '../../specs/support/outcomes.js'

describe.each(['localStorage', 'sessionStorage'])('%s', (name) => {
  const storage = window[name]
  afterEach(() => storage.clear())

  it('refuses a stub, points to the prototype, and is left with no item', () => {
    for (const misuse of [() => allow(storage).to(receive('setItem')), () => stubProperty(storage, 'length', 3)])
      expect(refusalOf(misuse)).toContain('Stub it on Storage.prototype')
    expect(storage.length).toBe(0)
  })

  it('is stubbed by way of the prototype', () => {
    allow(Storage.prototype).to(receive('setItem'))
    storage.setItem('a', '1')
    expect(storage).to(haveReceived('setItem').with('a', '1'))
    expect(storage.length).toBe(0)
  })

  it('holds an item for one test', () => {
    const failures = failuresOf(() => {
      stubProperty(storage, 'token', 'abc')
      expect(storage.getItem('token')).toBe('abc')
    })
    expect([failures, storage.length]).toEqual([[], 0])
  })
})

describe('other objects that intercept assignment', () => {
  it('are left as they were when they refuse', () => {
    const { dataset, outerHTML } = document.body
    expect(refusalOf(() => allow(dataset).to(receive('toString')))).toContain('cannot be stubbed')
    expect(refusalOf(() => stubProperty(dataset, 'count', 1))).toContain('cannot be stubbed')
    expect(refusalOf(() => allow(location).to(receive('assign')))).toContain('cannot be stubbed')
    expect(document.body.outerHTML).toBe(outerHTML)
  })

  it('are put back when they accept', () => {
    const { style, classList, children, dataset, outerHTML } = document.body
    const methods = [
      [style, 'setProperty'],
      [classList, 'add'],
      [children, 'item'],
      [document.createElement('form'), 'submit'],
    ]
    const failures = failuresOf(() => {
      stubProperty(dataset, 'theme', 'dark')
      expect(document.body.getAttribute('data-theme')).toBe('dark')
      for (const [object, name] of methods) {
        expect(object).to(receive(name).andReturn('stub'))
        expect(object[name]()).toBe('stub')
      }
    })
    expect([failures, document.body.outerHTML]).toEqual([[], outerHTML])
    expect(methods.filter(([object, name]) => Object.hasOwn(object, name))).toEqual([])
  })
})

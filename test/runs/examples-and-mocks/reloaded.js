import { describe, expect, it, mock, runner } from '#runner'
import { eq } from 'expect-rspec'
import { subject } from 'expect-rspec/examples'
import { allow, double, receive } from 'expect-rspec/mocks'

// Jest loads the library again. Under Vitest, the CommonJS build is the second copy.
mock.resetModules()
const load = runner === 'jest' ? require : process.getBuiltinModule('node:module').createRequire(`${process.cwd()}/`)
const examples = load('expect-rspec/examples')
const mocks = load('expect-rspec/mocks')

describe('a second copy', () => {
  subject(() => 1)
  examples.itIsExpectedTo(eq(1))

  it('shares stubs and doubles', () => {
    expect(mocks.allow).not.toBe(allow)
    const mailer = double('Mailer')
    mocks.allow(mailer).to(receive('send').andReturn(1))
    allow(mailer).to(mocks.receive('send').with('a').andReturn(2))
    expect([mailer.send(), mailer.send('a')]).toEqual([1, 2])
    expect(mailer).to(mocks.haveReceived('send').twice())
  })
})

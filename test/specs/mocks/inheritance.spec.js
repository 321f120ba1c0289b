import { afterEach, describe, expect, it, mock } from '#runner'
import { allow, beCalled, double, haveReceived, receive } from 'expect-rspec/mocks'
import { failuresOf, messagesOf } from '../support/inner-test.js'

const open = receive('open')

function instanceAndPrototype() {
  class Door {
    open() {}
  }
  return [new Door(), Door.prototype]
}

function subclassAndClass() {
  class Door {
    static open() {}
  }
  return [class extends Door {}, Door]
}

describe.each([
  ['an instance', instanceAndPrototype],
  ['a subclass', subclassAndClass],
])('a call that the stub of %s answers', (_, create) => {
  afterEach(() => void mock.restoreAllMocks())

  it("is not its parent's, and uses none of the parent's answers", () => {
    const [child, parent] = create()
    allow(parent).to(open.andReturn('first', 'second'))
    allow(child).to(open.andReturn('child'))
    expect(child.open()).toBe('child')
    expect(parent).not.to(haveReceived('open'))
    expect(parent.open()).toBe('first')
  })

  it.each([
    ['receive', (parent) => expect(parent).to(open)],
    ['beCalled', (parent) => expect(mock.spyOn(parent, 'open')).to(beCalled())],
  ])("does not meet its parent's %s", (_, expectCall) => {
    const [child, parent] = create()
    const messages = messagesOf(() => {
      expectCall(parent)
      allow(child).to(open)
      child.open()
    })
    expect(messages).toEqual([expect.stringContaining('it was never called')])
  })

  it('reaches the parent through .andCallOriginal()', () => {
    const [child, parent] = create()
    expect(parent).to(open.andReturn('parent'))
    allow(child).to(open.andCallOriginal())
    expect(child.open()).toBe('parent')
  })
})

describe('a stubbed constructor', () => {
  class Socket {
    constructor(to) {
      this.to = to
      this.madeAs = new.target
    }
  }

  function stubbed(matcher) {
    const net = { Socket }
    allow(net).to(matcher)
    return net
  }

  const socket = receive('Socket')

  it.each([
    ['.andCallOriginal()', socket.andCallOriginal()],
    ['.andWrapOriginal()', socket.andWrapOriginal((original, to) => original(to))],
  ])('keeps the target of new under %s', (_, matcher) => {
    const net = stubbed(matcher)
    class Secure extends net.Socket {}
    expect([new net.Socket('a').madeAs, new Secure('a').madeAs]).toEqual([Socket, Secure])
    expect(new Secure('a')).toBeInstanceOf(Secure)
  })

  it('makes an instance when it has no answer', () => {
    const net = stubbed(socket)
    class Secure extends net.Socket {}
    expect(new net.Socket()).toBeInstanceOf(Socket)
    expect(new Secure()).toBeInstanceOf(Secure)
  })

  it('gives a function its this, and takes an arrow or a class', () => {
    class Fake {
      isFake = true
    }
    const withThis = function (to) {
      this.to = to
    }
    const net = stubbed(socket.andInvoke(withThis, (to) => ({ to }), Fake))
    const [first, second, third] = ['a', 'b', 'c'].map((to) => new net.Socket(to))
    expect([first.to, first instanceof Socket, second.to, third instanceof Fake]).toEqual(['a', true, 'b', true])
  })

  it('goes on serving a subclass after its test', () => {
    let Secure
    failuresOf(() => {
      Secure = class extends stubbed(socket).Socket {}
    })
    expect(new Secure('a').madeAs).toBe(Secure)
  })

  it('can be extended when it is a function of a double', () => {
    const kit = double({ Base: function () {} })
    class Widget extends kit.Base {}
    expect(new Widget()).toBeInstanceOf(Widget)
  })
})

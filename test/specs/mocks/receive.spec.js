import { afterAll, beforeAll, describe, expect, it } from '#runner'
import { aHashIncluding, all, beOdd, beWithin, not, satisfy } from 'expect-rspec'
import { allow, double, haveReceived, receive } from 'expect-rspec/mocks'
import { failureOf, refusalOf } from '../support/outcomes.js'

class Weather {
  #base = 10
  temperature(city) {
    return this.#base + city.length
  }
}

const stubbed = (...stubs) => {
  const weather = new Weather()
  for (const stub of stubs) allow(weather).to(stub)
  return weather
}

const temperature = receive('temperature')

describe('a stub', () => {
  it('gives undefined, any number of times, with any arguments', () => {
    const weather = stubbed(temperature)
    expect([weather.temperature('a'), weather.temperature()]).toEqual([undefined, undefined])
  })

  it('answers by pattern, the latest that fits first', () => {
    const weather = stubbed(
      temperature.andReturn(0),
      temperature.with(/^P/).andReturn(1),
      temperature.with('Paris').andReturn(2),
    )
    expect(['Paris', 'Prague', 'Rome'].map((city) => weather.temperature(city))).toEqual([2, 1, 0])
    allow(weather).to(temperature.andReturn(9))
    expect(weather.temperature('Paris')).toBe(9)
  })

  it('needs every argument to match, and no more of them', () => {
    const weather = stubbed(
      temperature.andReturn('other'),
      temperature.with().andReturn('none'),
      temperature.with(String, expect.any(Number)).andReturn('two'),
    )
    expect([[], ['a'], ['a', 1], ['a', 1, 2], [1, 1]].map((args) => weather.temperature(...args))).toEqual([
      'none',
      'other',
      'two',
      'other',
      'other',
    ])
  })

  it('throws for a call that none fits, showing the nearest', () => {
    const weather = stubbed(
      temperature.with({ city: 'Paris', unit: 'C', day: 1 }),
      temperature.with({ city: 'Oslo', unit: 'K', day: 2 }),
    )
    expect(failureOf(() => weather.temperature({ city: 'Paris', unit: 'F', day: 1 })).split('\n')).toEqual([
      'Weather {} received temperature({ city: "Paris", unit: "F", day: 1 }), which no stub fits',
      '',
      '  stub 1                 with { city: "Paris", unit: "C", day: 1 }',
      '  stub 2                 with { city: "Oslo", unit: "K", day: 2 }',
      '  stub 1, args[0].unit   expected "C", received "F"',
      '',
      'Hint: To answer any other call, first write allow(…).to(receive("temperature")).',
    ])
  })

  it('runs a predicate once for a call, message included', () => {
    let runs = 0
    const weather = stubbed(temperature.with(satisfy('never', () => ++runs < 0)))
    expect(failureOf(() => weather.temperature('a'))).toContain('which no stub fits')
    expect(runs).toBe(1)
  })

  it('is one stub under a number and under its text', () => {
    const steps = [() => 'real']
    allow(steps).to(receive(0).with('a').andReturn(1))
    allow(steps).to(receive('0').with('b').andReturn(2))
    expect([steps[0]('a'), steps[0]('b')]).toEqual([1, 2])
  })

  it('may be set with others by .and', () => {
    const point = double('Point')
    allow(point).to(receive('x').andReturn(1).and(receive('y').andReturn(2)))
    expect([point.x(), point.y()]).toEqual([1, 2])
  })

  it('demands no call, even with a count', () => {
    expect(stubbed(temperature.twice())).not.to(haveReceived('temperature'))
  })

  it('counts towards its limit only the calls that reach it', () => {
    const weather = stubbed(temperature.once().andReturn(1), temperature.with('b').andReturn(2))
    expect(['b', 'b', 'a'].map((city) => weather.temperature(city))).toEqual([2, 2, 1])
  })
})

describe('an answer', () => {
  it('returns values in turn, then the last; a stored matcher starts afresh', () => {
    const stub = temperature.andReturn(1, 2)
    for (const weather of [stubbed(stub), stubbed(stub)]) expect([1, 2, 3].map(weather.temperature)).toEqual([1, 2, 2])
  })

  it('follows the one before it, whatever their kinds', async () => {
    const weather = stubbed(
      temperature
        .andReject('busy')
        .andResolve(1, 2)
        .andRaise('down')
        .andReturn()
        .andCallOriginal()
        .andInvoke(
          (city) => `${city}?`,
          (city) => `${city}!`,
        ),
    )
    const ask = () => weather.temperature('Oslo')
    await expect(ask()).rejects.toThrow('busy')
    expect([await ask(), await ask()]).toEqual([1, 2])
    expect(ask).toThrow('down')
    expect([ask(), ask(), ask(), ask(), ask()]).toEqual([undefined, 14, 'Oslo?', 'Oslo!', 'Oslo!'])
  })

  it('wraps the original, which is bound to its object', () => {
    const weather = stubbed(
      temperature.andWrapOriginal(function (original, city) {
        return [this, original(`${city}!`)]
      }),
    )
    const { temperature: taken } = weather
    expect(weather.temperature('Oslo')).toEqual([weather, 15])
    expect(taken('Oslo')[1]).toBe(15)
  })

  it("wraps a prototype's method for each instance, and a constructor", () => {
    allow(Weather.prototype).to(temperature.andWrapOriginal((original, city) => -original(city)))
    const module = { Weather }
    allow(module).to(receive('Weather').andWrapOriginal((original) => Object.assign(original(), { isWrapped: true })))
    const weather = new module.Weather()
    expect([weather.isWrapped, weather.temperature('a')]).toEqual([true, -11])
  })

  it('rejects with an error of its own, given nothing', async () => {
    await expect(stubbed(temperature.andReject()).temperature()).rejects.toThrow('Thrown by .andReject()')
  })

  it('resolves', async () => {
    const weather = stubbed(temperature.andResolve(1, 2))
    await expect(weather.temperature()).resolves.toBe(1)
    await expect(weather.temperature()).resolves.toBe(2)
  })

  it('rejects only when called', async () => {
    const error = new Error('down')
    const weather = stubbed(temperature.andReject(error))
    await new Promise((resolve) => setTimeout(resolve))
    await expect(weather.temperature()).rejects.toBe(error)
  })

  it.each([
    ['an error', [new TypeError('down')], TypeError, 'down'],
    ['a message', ['down'], Error, 'down'],
    ['a class with its arguments', [RangeError, 'far'], RangeError, 'far'],
    ['nothing', [], Error, 'Thrown by .andRaise()'],
  ])('raises, given %s', (_, args, type, message) => {
    const weather = stubbed(temperature.andRaise(...args))
    expect(weather.temperature).toRaiseError(type, message)
  })

  it('yields to the last function, once for each andYield', () => {
    const seen = []
    const weather = stubbed(temperature.andYield(1, 'a').andYield(2))
    expect(
      weather.temperature(
        () => seen.push('first'),
        (...args) => seen.push(args),
        {},
      ),
    ).toBe(2)
    expect(seen).toEqual([[1, 'a'], [2]])
  })

  it('yields and returns', () => {
    expect((probe) => expect(stubbed(temperature.andYield(1).andReturn(5)).temperature(probe)).toBe(5)).toYieldWithArgs(
      1,
    )
  })

  it('cannot yield without a callback', () => {
    expect(refusalOf(() => stubbed(temperature.andYield(1)).temperature('a'))).toContain('has nothing to call')
  })

  it('invokes a function with the arguments and this', () => {
    const weather = stubbed(
      temperature.andInvoke(function (...args) {
        return [this, args]
      }),
    )
    const [self, args] = weather.temperature('a', 1)
    expect(self).toBe(weather)
    expect(args).toEqual(['a', 1])
  })

  it('calls the original, with its private fields', () => {
    expect(stubbed(temperature.andCallOriginal()).temperature('Oslo')).toBe(14)
  })

  it('may call the method again', () => {
    const maths = { factorial: (n) => n * maths.factorial(n - 1) }
    allow(maths).to(receive('factorial').andCallOriginal())
    allow(maths).to(receive('factorial').with(1).andReturn(1))
    expect(maths.factorial(4)).toBe(24)
    expect(maths).to(haveReceived('factorial').exactly(4).times())
  })

  it('serves new', () => {
    const module = { Weather }
    allow(module).to(receive('Weather').andCallOriginal())
    expect(new module.Weather().temperature('a')).toBe(11)
    const fake = {}
    allow(module).to(receive('Weather').with('fake').andReturn(fake))
    expect(new module.Weather('fake')).toBe(fake)
  })
})

describe('an expectation that is met', () => {
  it('answers as a stub does', () => {
    const weather = new Weather()
    expect(weather).to(temperature.with('Paris').twice().andReturn(25))
    expect([weather.temperature('Paris'), weather.temperature('Paris')]).toEqual([25, 25])
  })

  it('leaves the answer to an earlier stub when it has none', () => {
    const weather = stubbed(temperature.andReturn(3))
    expect(weather).to(temperature.with('Paris'))
    expect([weather.temperature('Rome'), weather.temperature('Paris')]).toEqual([3, 3])
  })

  it('counts a call that a later stub answers', () => {
    const weather = new Weather()
    expect(weather).to(temperature.andReturn(1))
    allow(weather).to(temperature.andReturn(2))
    expect(weather.temperature()).toBe(2)
  })

  it('shares the calls with another that they also fit', () => {
    const weather = new Weather()
    expect(weather).to(temperature.andReturn(1))
    expect(weather).to(temperature.andReturn(2))
    expect([weather.temperature(), weather.temperature()]).toEqual([2, 1])
  })

  it('judges the arguments as they were at the call', () => {
    const weather = new Weather()
    expect(weather).to(temperature.with(aHashIncluding({ city: 'Paris' })))
    const query = { city: 'Paris' }
    weather.temperature(query)
    query.city = 'Rome'
  })

  it('negated, lets other arguments by', () => {
    const weather = new Weather()
    expect(weather).not.to(temperature.with('Paris'))
    expect(weather.temperature('Rome')).toBeUndefined()
  })

  it('works under all, not, .and and resolves', async () => {
    const [one, other] = [double('One'), double('Other')]
    expect([one, other]).to(all(receive('open').andReturn(1)))
    expect(one).to(receive('close').and(not(receive('fail'))))
    await expect(Promise.resolve(other)).resolves.to(receive('close').andReturn(2))
    expect([one.open(), other.open(), one.close(), other.close()]).toEqual([1, 1, undefined, 2])
  })
})

describe('receive', () => {
  it('describes itself', () => {
    expect(temperature.description).toBe('receive "temperature"')
    expect(temperature.with('a', beOdd()).atLeast(2).description).toBe(
      'receive "temperature" with "a" and (be odd) at least twice',
    )
    expect(temperature.andReturn(1, 2).description).toBe('receive "temperature"')
    expect(temperature.never().description).toBe('receive "temperature" exactly 0 times')
    expect(temperature.once().ordered().description).toBe('receive "temperature" exactly once, in order')
    expect(temperature.with().description).toBe('receive "temperature" with no arguments')
  })

  it('fails both ways for what is not an object', () => {
    expect(failureOf(() => expect(null).to(temperature))).toContain('but it is not an object')
    expect(failureOf(() => expect(undefined).not.to(temperature))).toContain('but it is not an object')
  })

  it.each([
    ['no name', () => receive(), 'needs the name of a method'],
    ['the method itself', () => receive(Math.max), 'needs the name of a method'],
    ['arguments beside the name', () => receive('a', 1), 'Write receive("a").with(…)'],
    ['two .with', () => temperature.with(1).with(2), '.with() was given twice'],
    ['an unfinished pattern', () => temperature.with({ a: beWithin(1) }), '.of('],
    ['two counts', () => temperature.once().twice(), 'cannot follow "exactly once"'],
    ['a count before .never', () => temperature.once().never(), '.never() cannot follow "exactly once"'],
    ['an argument to .never', () => temperature.never(1), 'Write .never().'],
    ['an argument to .ordered', () => temperature.ordered(1), 'Write .ordered().'],
    ['an argument to .andCallOriginal', () => temperature.andCallOriginal(1), 'Write .andCallOriginal().'],
    ['more than an error', () => temperature.andReject('a', 'b'), 'Write .andReject(error) or .andReject(ErrorClass'],
    ['nothing to invoke', () => temperature.andInvoke(), '.andInvoke() needs a function, but got undefined'],
    ['a value after a function to invoke', () => temperature.andInvoke(() => 1, 2), 'but got 2'],
    ['a value to wrap with', () => temperature.andWrapOriginal(1), '.andWrapOriginal() needs a function'],
    ['two wrappers', () => temperature.andWrapOriginal(String, String), 'Write .andWrapOriginal((original, ...args)'],
    [
      'wrapping on a double',
      () => allow(double()).to(temperature.andReturn(1).andWrapOriginal(String)),
      'has no original',
    ],
    [
      'yielding with a wrapper',
      () => stubbed(temperature.andYield().andWrapOriginal(String)),
      'and .andWrapOriginal() would',
    ],
    ['a negated yield', () => expect(new Weather()).not.to(temperature.andYield(1)), 'Remove .andYield()'],
    ['a negated .never', () => expect(new Weather()).not.to(temperature.never()), 'Negating receive() with a count'],
    [
      'two stubs under allow',
      () => allow(new Weather()).to(temperature, temperature),
      'Write allow(object).to(receive(…))',
    ],
    ['.or under allow', () => stubbed(beOdd().or(temperature)), 'needs receive(…)'],
    ['an undefined error', () => temperature.andRaise(undefined), 'often a broken import'],
    ['a value to invoke', () => temperature.andInvoke(1), 'needs a function'],
    ['yielding with the original', () => stubbed(temperature.andYield().andCallOriginal()), 'Keep one of them'],
    ['a negated count', () => expect(new Weather()).not.to(temperature.once()), 'with a count is ambiguous'],
    ['a negated answer', () => expect(new Weather()).not.to(temperature.andReturn(1)), 'Remove .andReturn()'],
    ['.or', () => temperature.or(temperature), '.or() cannot choose'],
    ["the runner's own matcher", () => expect(new Weather()).toEqual(temperature), 'cannot stand inside'],
    ['a promise as its subject', () => expect(Promise.resolve(double())).to(temperature), 'Await the promise first'],
    ['allow on a primitive', () => allow(undefined), 'allow() needs an object'],
    ['another matcher under allow', () => stubbed(haveReceived('temperature')), 'needs receive(…)'],
    ['its negation under allow', () => stubbed(not(temperature)), 'needs receive(…)'],
    ['being passed uncalled', () => stubbed(receive), 'without being called'],
    ['a least count under allow', () => stubbed(temperature.atLeast(1)), 'would check nothing'],
    ['the original of a double', () => allow(double('D')).to(temperature.andCallOriginal()), 'has no original'],
  ])('refuses %s', (_, misuse, advice) => expect(refusalOf(misuse)).toContain(advice))

  describe('outside a test', () => {
    const attempt = () => refusalOf(() => stubbed(temperature))
    const refusals = [attempt()]
    beforeAll(() => void refusals.push(attempt()))
    afterAll(() => expect(attempt()).toContain('outside a test'))
    it('is refused', () => expect(refusals).toEqual([expect.stringContaining('outside a test'), refusals[0]]))
  })
})

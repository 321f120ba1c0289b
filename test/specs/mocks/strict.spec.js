import { describe, expect, it } from '#runner'
import { beA, matchPartially } from 'expect-rspec'
import { allow, beCalled, double, haveBeenCalled, haveReceived, receive, spy } from 'expect-rspec/mocks'
import { failsNegated } from '../support/checks.js'
import { messagesOf } from '../support/inner-test.js'
import { NOT_UNDER_STRICT, isSlip, isSound, strictly } from '../support/strict.js'

const strictMessagesOf = (body) => strictly(() => messagesOf(body))

describe('a dotted name under strict', () => {
  const asPath = '"user.delete" is read as one name, and was called as a path'
  const hint = (factory, onFunction) =>
    `Hint: For a path, write expect(double.user) with ${factory}("delete"). ` +
    `For a method with a dot in its name, write expect(double["user.delete"]) with ${onFunction}().`

  it('fails a negated haveReceived if the path was called', async () => {
    const db = spy('db')
    db.user.delete(1)
    db.a.b.c()
    await isSlip(() => expect(db).not.to(haveReceived('a.b.c')))
    await isSlip(() => expect(db).to(haveReceived('user.delete').with(1).never()))
    await strictly(() =>
      failsNegated(db, haveReceived('user.delete'), [
        'expected Spy "db" not to have received "user.delete",',
        `but ${asPath}`,
        '',
        hint('haveReceived', 'haveBeenCalled'),
        '',
        NOT_UNDER_STRICT,
      ]),
    )
  })

  it('passes if the path gives the same verdict, or if the function itself is the subject', async () => {
    const db = spy('db')
    db.user.delete(1)
    await isSound(() => expect(db).not.to(haveReceived('user.create')))
    await isSound(() => expect(db).not.to(haveReceived('user.delete').with(2)))
    await isSound(() => expect(db).to(haveReceived('user.delete').atMost(1)))
    await isSound(() => expect(db['user.delete']).not.to(haveBeenCalled()))
  })

  it.each([
    ['a spy', spy, () => {}],
    ['a spy that was called before', spy, (db) => db.user.delete()],
    ['a stub', double, (db) => allow(db.user).to(receive('delete'))],
  ])('fails a negated receive when the test ends, if the path leads to %s', async (_, create, prepare) => {
    const body = () => {
      const db = create('db')
      prepare(db)
      expect(db).not.to(receive('user.delete'))
      db.user.delete()
    }
    expect(messagesOf(body)).toEqual([])
    expect(await strictMessagesOf(body)).toEqual([
      expect.stringContaining(`but ${asPath}\n\n${hint('receive', 'beCalled')}\n\n${NOT_UNDER_STRICT}`),
    ])
  })

  it('fails if the path leads to a function whose calls cannot be seen', async () => {
    const db = double('db', { user: { delete() {} } })
    expect(await strictMessagesOf(() => expect(db).not.to(receive('user.delete')))).toEqual([
      expect.stringContaining('"user.delete" is read as one name, and is there as a path'),
    ])
  })

  it('passes a negated receive for earlier calls, and a negated beCalled for any', async () => {
    const messages = await strictMessagesOf(() => {
      const db = spy('db')
      db.user.delete()
      expect(db).not.to(receive('user.delete'))
      expect(double()).not.to(receive('user.delete'))
      expect(db['user.create']).not.to(beCalled())
      db.user.create()
    })
    expect(messages).toEqual([])
  })
})

describe("a slip in a call's arguments", () => {
  const error = matchPartially({ level: 'error' })
  const noKindFits = 'but that could not have failed, since no call has arguments of a kind that could fit'
  const onKinds =
    'Hint: Check the order and the kinds of the arguments. If other kinds are expected too, name the kind first, as in beA(Object).and(…).'

  it('says why the negation could not have failed, and what to write', async () => {
    const { log } = spy()
    log(null)
    log('started')
    await strictly(() =>
      failsNegated(log, haveBeenCalled().with(error), [
        'expected log not to have been called with (partially match { level: "error" }),',
        noKindFits,
        '',
        '  call 1            log(null)',
        '  call 2            log("started")',
        '  call 2, args[0]   expected to partially match { level: "error" }, received "started": it is not an object',
        '',
        onKinds,
        '',
        NOT_UNDER_STRICT,
      ]),
    )
    await isSound(() => expect(log).not.to(haveBeenCalled().with(beA(Object).and(error))))
  })

  it.each([
    [error, ['started'], noKindFits, onKinds],
    ['/login', [-1], noKindFits, 'Hint: Nothing is converted'],
    [{ id: 1 }, [{ id: 1, name: 'Ann' }], 'but call 1 may be the call that is meant', 'Hint: To ignore those'],
  ])('gives a reason and one hint, before the calls and after them (%#)', async (pattern, args, reason, hint) => {
    const before = () => {
      const app = spy()
      expect(app).not.to(receive('log').with(pattern))
      app.log(...args)
    }
    const afterwards = () => expect(spy().log(...args)).not.to(haveReceived('log').with(pattern))
    for (const body of [before, afterwards]) {
      const [message] = await strictMessagesOf(body)
      expect(message).toContain(reason)
      expect(message.match(/^Hint: .*/gm)).toEqual([expect.stringContaining(hint)])
    }
  })
})

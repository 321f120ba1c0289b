import { describe, expect, it } from '#runner'
import {
  aHashIncluding,
  beEmpty,
  containExactly,
  eq,
  have,
  haveAttributes,
  include,
  match,
  output,
  raiseError,
} from 'expect-rspec'
import { failureOf } from '../support/outcomes.js'
import { record, records, rowsOf } from '../support/records.js'

const within = (text) => `${'lorem ipsum '.repeat(80)}${text}${' dolor'.repeat(80)}`
const messageOf = (subject, matcher) => failureOf(() => expect(subject).to(matcher))
const negatedMessageOf = (subject, matcher) => failureOf(() => expect(subject).not.to(matcher))

describe('a search that fails', () => {
  it('shows the nearest item', () => {
    const lines = [...records(60).map(({ name }) => `created ${name}`), 'payment recieved']
    expect(rowsOf(messageOf(lines, include('payment received')))).toEqual([
      '[60] | expected "payment received", received "payment recieved"',
    ])
  })

  it('shows how much is there and a sample, if nothing is near', () => {
    expect(messageOf(records(60), include(7))).toContain('there are 60 items: [{ id: 0, name: "name0"')
    expect(messageOf(within(''), match(/\d/))).toContain('there are 1440 characters: "lorem ipsum')
    expect(messageOf(records(4), have(3).items())).toMatch(/\[3\] .*name3/)
  })

  it('shows the nearest stretch of a text, printed or not', () => {
    const text = within('Total due: 41.00')
    expect(messageOf(text, include('Total due: 42.00'))).toMatch(/nearest is at index 960: "….*Total due: 41\.00/)
    const prints = output(include('Total due: 42.00')).toStdout()
    expect(messageOf(() => console.log(text), prints)).toContain('Total due: 41.00')
  })

  it('pairs a leftover with its near miss, though that lacks an attribute', () => {
    const patterns = [haveAttributes({ id: 1, name: 'Ann', note: 'a' }), haveAttributes({ id: 2 })]
    expect(messageOf([{ id: 2 }, { id: 1, name: 'Ann' }], containExactly(...patterns))).toMatch(
      /\[1\]\.note +is missing/,
    )
  })
})

describe('a negated search that fails', () => {
  const text = within('key=SECRET;tail')

  it.each([
    ['include', text, include('SECRET')],
    ['match', text, match(/SEC\w+/)],
    ['output', () => console.log(text), output(/SECRET/).toStdout()],
  ])('shows the hit in its context: %s', (_, subject, matcher) => {
    expect(negatedMessageOf(subject, matcher)).toContain('key=SECRET;tail')
  })

  it('shows the field that made an item match', () => {
    const wide = { ...Object.fromEntries(records(30).map(({ name }) => [name, within('')])), role: 'admin' }
    const message = negatedMessageOf([wide], include(aHashIncluding({ role: /^ad/ })))
    expect(message).toContain('role: "admin"')
  })
})

describe('a value that is cut', () => {
  it("keeps the end of an unexpected error's message", () => {
    const block = () => {
      throw new Error(`${'The request could not be completed. '.repeat(60)}Column "emial" does not exist`)
    }
    expect(negatedMessageOf(block, raiseError())).toContain('does not exist')
  })

  it('keeps the last field of an item that should not be there', () => {
    const error = { target: record(1), property: 'email', children: [], constraints: { isEmail: 'must be an email' } }
    expect(messageOf([error], beEmpty())).toContain('must be an email')
  })
})

describe('two long texts', () => {
  const csv = (count) => records(count).map(({ id, name }) => `${id},${name}`)

  it('show every place where their lines differ', () => {
    const actual = csv(900).with(5, '5,wrong').toSpliced(800, 1)
    const message = messageOf(actual.join('\n'), eq(csv(900).join('\n')))
    expect(message).toContain('@@ line 3 @@\n  2,name2\n  3,name3\n  4,name4\n- 5,name5\n+ 5,wrong\n  6,name6\n')
    expect(message).toContain('@@ line 798 @@\n  797,name797\n  798,name798\n  799,name799\n- 800,name800\n  801,')
  })

  it('show the first lines, if all differ', () => {
    const message = messageOf(csv(5000).join('!\n'), eq(csv(5000).join('\n')))
    expect(message).toMatch(/- 14,name14\n- … 4984 more lines\n\+ 0,name0!/)
  })

  it('show a second difference in one line', () => {
    const message = messageOf(`${within('ASC')} LIMIT 5`, eq(`${within('DESC')} LIMIT 20`))
    expect(message).toMatch(/DESC.*\n.*ASC.*\n +\^ at index 960\n.*LIMIT 20"\n.*LIMIT 5"\n +\^ at index 1450$/)
  })

  it('show where they differ inside a URL', () => {
    const url = (page) => new URL(`https://example.com/?${'q=tea&'.repeat(30)}page=${page}`)
    expect(messageOf(url(1), eq(url(2)))).toMatch(/page=2"\nreceived "….*page=1"/)
  })
})

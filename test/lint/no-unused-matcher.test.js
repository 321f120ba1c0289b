import { importing, testRule } from './support.js'

const main = importing('beOdd, change, configure, errorOf, eventually, range')
const mocks = importing('allow, receive', 'expect-rspec/mocks')

const reported = (messageId, ...codes) => codes.map((code) => ({ code, errors: [{ messageId }] }))

testRule('no-unused-matcher', {
  valid: [
    main('expect(1).to(beOdd())'),
    main('const odd = beOdd()'),
    main('const make = () => beOdd()'),
    main('void beOdd()'),
    main('// @ts-expect-error\nbeOdd(1)'),
    main('configure({}); range(1, 2)'),
    main('beOdd().asymmetricMatch(1); beOdd().toString(); beOdd().description.trim()'),
    main('list.push(beOdd())'),
    main('expect(() => { change() }).toThrow()'),
    main('assert.throws(function () { change(read).by() })'),
    main('errorOf(() => { change() })'),
    main("expect(1, 'label').to(beOdd()); expect(1, beOdd().description).toBe(1)"),
    main("request(app).get('/').expect(200, beOdd())"),
    main('check(1, beOdd())'),
    mocks("allow(db).to(receive('save'))"),
    mocks('const onDb = allow(db)'),
  ],
  invalid: [
    ...reported(
      'matcher',
      main('beOdd()'),
      main('await eventually(1)'),
      main('change(read).by(1)'),
      main('isReady && beOdd()'),
      main('isReady ? beOdd() : run()'),
      main('expect(1), beOdd()'),
      main('const odd = beOdd(); odd'),
      main('expect(() => { beOdd(); run() }).toThrow()'),
      main("it('is odd', () => { beOdd() })"),
      mocks("receive('save').andReturn(1)"),
    ),
    ...reported(
      'chain',
      main('const grows = change(read); grows.by(1)'),
      mocks("const save = receive('save'); if (once) save.once()"),
    ),
    ...reported('allowance', mocks('allow(db)'), mocks("allow(db, receive('save'))")),
    ...reported(
      'argument',
      main('expect(1, beOdd())'),
      main('expect.soft(1, beOdd())'),
      main('context.expect(1, beOdd())'),
      main("import { expect as check } from 'vitest'; check(1, beOdd())"),
    ),
  ],
})

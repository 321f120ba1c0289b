// Playwright's replies, for which its `expect` has matchers of its own.
import { haveHttpStatus, haveJsonBody } from 'expect-rspec/http'
import { expect, test } from 'expect-rspec/playwright'
import { later } from '../shared/support.js'

test('replies', async ({ page, request }) => {
  later(expect(await request.get('/')).to(haveHttpStatus(200)))
  later(expect(request.get('/')).not.to(haveJsonBody({})))
  later(expect(page.goto('/')).to(haveHttpStatus('2xx')))
})

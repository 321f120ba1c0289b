/**
 * @jest-environment jsdom
 * @vitest-environment jsdom
 */
/* global document */
import { describeLaws } from '../support/laws.js'
import { PLATFORM, textOf } from '../support/platform-corpus.js'

const paragraph = (n) => Object.assign(document.createElement('p'), { textContent: textOf(n) })

describeLaws({
  ...PLATFORM,
  Element: { make: paragraph, set: (element, n) => element.replaceChildren(textOf(n)), shows: textOf },
  Text: { make: (n) => document.createTextNode(textOf(n)), shows: textOf },
})

// The types that users see are in typing/runners/playwright.d.ts.
// @ts-expect-error -- Playwright is installed only where the packed library is tested
import { expect as ownExpect, test as ownTest } from '@playwright/test'
import type { Playwright } from './adapter/playwright/api.js'
import { installInPlaywright } from './adapter/playwright/install.js'

export const { test, expect } = installInPlaywright({
  expect: ownExpect as unknown,
  test: ownTest as unknown,
} as Playwright)

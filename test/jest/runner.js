// What the shared specs import as '#runner'.
export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, jest as mock } from '@jest/globals'
export const runner = 'jest'

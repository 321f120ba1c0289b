// What the shared specs import as '#runner'.
export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, jest as mock } from 'bun:test'
export const runner = 'bun'

// What the shared specs import as '#runner'.
export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi as mock } from 'vitest'
export const runner = 'vitest'

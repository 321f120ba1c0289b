export { describe, it, expect, jest as mock } from '@jest/globals'

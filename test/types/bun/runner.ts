export { describe, it, expect, jest as mock } from 'bun:test'

export { describe, it, expect, vi as mock } from 'vitest'

import type { TestApi } from './runner.js'

/** `markGroup`, for a runner that never runs a test of another group between a group's `beforeAll` and its `afterAll`. */
export function markGroupByHooks({ beforeAll, afterAll }: TestApi): () => boolean {
  let inside = false
  beforeAll(() => {
    inside = true
  })
  afterAll(() => {
    inside = false
  })
  return () => inside
}

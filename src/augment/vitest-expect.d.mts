// Gives aggregateFailures the type of Vitest's `expect`.
import type { ExpectStatic } from 'vitest'

declare global {
  namespace ExpectRspec {
    interface Runner {
      vitest: ExpectStatic
    }
  }
}

import { fileURLToPath } from 'node:url'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

export default {
  root: path('../..'),
  test: {
    include: ['test/specs/**/*.spec.{js,ts}', 'test/units/**/*.spec.js', 'test/vitest/**/*.spec.js'],
    setupFiles: ['dist/esm/setup.js'],
    alias: { '#runner': path('./runner.js') },
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
    // No spec measures time, and a busy machine must not fail one.
    testTimeout: 120_000,
    // As when it is installed: Node loads the library, and Vite does not rewrite it.
    server: { deps: { external: [/dist[\\/]esm[\\/](?!setup)/] } },
  },
}

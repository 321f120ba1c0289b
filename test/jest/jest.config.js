export default {
  rootDir: '../..',
  roots: ['<rootDir>/test/specs', '<rootDir>/test/units', '<rootDir>/test/jest'],
  testMatch: ['**/*.spec.{js,ts}'],
  setupFilesAfterEnv: ['<rootDir>/dist/cjs/setup.js'],
  moduleNameMapper: { '^#runner$': '<rootDir>/test/jest/runner.js' },
  transform: { '\\.[jt]s$': '<rootDir>/test/jest/transform.cjs' },
  // Fastify's inject requires `cookie`, which is only an ES module.
  transformIgnorePatterns: ['/node_modules/(?!cookie/)', '<rootDir>/dist/'],
  // By default one core is left idle, which is half of a small machine.
  maxWorkers: '100%',
  // No spec measures time, and a busy machine must not fail one.
  testTimeout: 120_000,
}

export default {
  setupFilesAfterEnv: ['expect-rspec/setup'],
  // Any TypeScript transform will do, such as ts-jest.
  transform: { '\\.ts$': '<rootDir>/../test/jest/transform.cjs' },
}

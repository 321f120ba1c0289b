import config from '../test/vitest/vitest.config.js'

export default {
  ...config,
  test: {
    ...config.test,
    include: ['bench/*.bench.js', 'bench/.generated/*.cold.js'],
    fileParallelism: false,
    testTimeout: 120_000,
    execArgv: ['--expose-gc'],
  },
}

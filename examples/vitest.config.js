export default {
  test: {
    setupFiles: ['expect-rspec/setup'],
    globals: true,
    // Only because the library is in this repository and not in node_modules.
    server: { deps: { external: [/dist[\\/]esm[\\/](?!setup)/] } },
  },
}

/** The tests of fixtures/module-mocks/ that must fail. */
export const MODULE_MOCKS = {
  'never sends': /to be called exactly once, but it was never called/,
  'sends between two resets': /not to be called, but it was called once|which must not happen/,
}

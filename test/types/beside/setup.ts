// Both runners at once, as in a suite that is moving from one to the other, with other libraries' matchers around ours.
import '@testing-library/jest-dom'
import '@testing-library/jest-dom/jest-globals'
import 'expect-rspec/setup'
import '@testing-library/jest-dom/vitest'
import 'jest-extended'

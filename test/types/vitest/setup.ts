import 'expect-rspec/vitest'

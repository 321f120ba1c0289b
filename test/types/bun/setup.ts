import 'expect-rspec/bun'

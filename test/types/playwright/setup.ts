import 'expect-rspec/playwright'

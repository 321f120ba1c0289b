import 'expect-rspec/jest'

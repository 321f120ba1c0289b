import 'expect-rspec/strict'

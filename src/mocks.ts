export { allow, type Allowance } from './mocks/stubs/allow.js'
export { anyArgs } from './mocks/calls/any-args.js'
export { beCalled, beCalled as be_called } from './mocks/stubs/be-called.js'
export { double, spy } from './mocks/doubles/double.js'
export { haveBeenCalled } from './mocks/calls/have-been-called.js'
export { haveReceived } from './mocks/calls/have-received.js'
export { instanceDouble } from './mocks/doubles/instance-double.js'
export { receive } from './mocks/stubs/receive.js'
export { receiveMessages, receiveMessages as receive_messages } from './mocks/stubs/receive-messages.js'
export { stubProperty } from './mocks/stubs/stub-property.js'
export type {
  AnyArgs,
  BeCalledMatcher,
  HaveBeenCalledMatcher,
  HaveReceivedMatcher,
  ReceiveMatcher,
  ReceiveMessagesMatcher,
} from './typing/mocks.js'

export { context, type Context } from './examples/context.js'
export { given, givenNow, type Given, type GivenNow } from './examples/given.js'
export { itBehavesLike, sharedExamples, type SharedExamples } from './examples/shared-examples.js'
export { itIsExpectedNotTo, itIsExpectedTo, subject } from './examples/subject.js'

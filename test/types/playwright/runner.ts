export { expect, test as it } from 'expect-rspec/playwright'

/** Playwright has no spies. The shared tests need only the type of a function that is given to one. */
export declare const mock: { fn<Given extends (...args: never[]) => unknown = () => undefined>(given?: Given): Given }

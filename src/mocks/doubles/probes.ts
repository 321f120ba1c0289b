// Names that other code looks up on any value, to learn what kind it is. A double has none of them until it is given one.

/** Looked up by `await`, and by the runners' printers and equality. */
const PROBED =
  /^(?:[_$@\d].*|then|toJSON|toJS|inspect|asymmetricMatch|toAsymmetricMatcher|nodeType|nodeName|tagName|hasAttribute|isEqualNode|length|size|name|message|stack|cause|prototype|mock|calls)$/

/** NestJS and Angular call these on every provider that has them. */
const LIFECYCLE_HOOKS: readonly PropertyKey[] = [
  'onModuleInit',
  'onApplicationBootstrap',
  'onModuleDestroy',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
  'ngOnDestroy',
]

const CONVERSIONS: readonly PropertyKey[] = ['then', 'toJSON', 'inspect', 'asymmetricMatch', 'valueOf']

export const isProbed = (key: PropertyKey): boolean => typeof key !== 'string' || PROBED.test(key)

export const isLifecycleHook = (key: PropertyKey): boolean => LIFECYCLE_HOOKS.includes(key)

/** Whether `await`, `JSON.stringify`, a printer, equality or a framework calls this method on any value that has it. */
export const isCalledUnasked = (key: PropertyKey): boolean =>
  typeof key === 'symbol' || CONVERSIONS.includes(key) || isLifecycleHook(key)

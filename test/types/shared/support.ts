type Same<One, Other> = (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false

/** `typeOf(value).is<Type>()` compiles only if the value has exactly that type. `any` is only `any`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void
}

/** Compiles only for an expectation that gives nothing. */
export declare function atOnce<Result>(
  result: Result,
  ...mismatch: Same<Result, void> extends true ? [] : [never]
): void

/** Compiles only for an expectation that gives a promise. */
export declare function later<Result>(
  result: Result,
  ...mismatch: Same<Result, Promise<void>> extends true ? [] : [never]
): void

/** A value of that type, which the compiler cannot narrow. */
export declare function some<Type>(): Type

export interface Order {
  id: string
  total: number
  paid: boolean
  lines: string[]
  isValid(): boolean
  isShipped(): Promise<boolean>
  hasCoupon(code: string): boolean
  hasInvoice(): Promise<boolean>
  refunds(): Promise<string[]>
}

export declare const order: Order
export declare const orders: Order[]

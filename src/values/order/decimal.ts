// Exact arithmetic on decimals, whichever package they come from. Each is read by its text.

const DIGITS = /^([+-]?\d+)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i

/** `digits` × 10 ^ `exponent` */
export class Exact {
  constructor(
    readonly digits: bigint,
    readonly exponent: number,
  ) {}

  /** A number is taken as it is written, so 0.1 is one tenth. */
  static of(value: unknown): Exact | undefined {
    if (value instanceof Exact) return value
    const [, whole, fraction = '', exponent = '0'] = DIGITS.exec(String(value)) ?? []
    return whole === undefined ? undefined : new Exact(BigInt(whole + fraction), Number(exponent) - fraction.length)
  }

  plus(other: Exact): Exact {
    const exponent = Math.min(this.exponent, other.exponent)
    const scaled = (its: Exact) => its.digits * 10n ** BigInt(its.exponent - exponent)
    return new Exact(scaled(this) + scaled(other), exponent)
  }

  times(other: Exact): Exact {
    return new Exact(this.digits * other.digits, this.exponent + other.exponent)
  }

  negated(): Exact {
    return new Exact(-this.digits, this.exponent)
  }

  toString(): string {
    if (this.exponent >= 0) return String(this.digits * 10n ** BigInt(this.exponent))
    const isNegative = this.digits < 0n
    const digits = String(isNegative ? -this.digits : this.digits).padStart(1 - this.exponent, '0')
    const text = `${digits.slice(0, this.exponent)}.${digits.slice(this.exponent)}`.replace(/\.?0*$/, '')
    return isNegative ? `-${text}` : text
  }
}

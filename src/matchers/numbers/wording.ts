import { PRINTED_AS, received, type Phrase } from '../../verdict/phrase.js'
import type { Amount } from '../../values/order/amounts.js'
import { isNumeric } from '../../values/basics.js'
import type { Measure } from '../../values/order/order.js'

export const unitOf = ({ scale }: Measure): string => (scale === 'a Date' ? ' ms' : '')

/** A decimal that was worked out here is shown as its digits. */
export const shownAmount = (amount: Amount): Phrase =>
  received(isNumeric(amount) ? amount : { [PRINTED_AS]: String(amount) })

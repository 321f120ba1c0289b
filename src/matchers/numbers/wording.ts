import type { Amount } from '../../values/order/amounts.js'
import type { Measure } from '../../values/order/order.js'
import { PRINTED_AS } from '../../verdict/phrase.js'
import { isNumeric, received, type Phrase } from '../kit.js'

export const unitOf = ({ scale }: Measure): string => (scale === 'a Date' ? ' ms' : '')

/** A decimal that was worked out here is shown as its digits. */
export const shownAmount = (amount: Amount): Phrase =>
  received(isNumeric(amount) ? amount : { [PRINTED_AS]: String(amount) })

import { print } from './print.js'

const asText = (value: unknown): string => (typeof value === 'string' ? value : print(value, 10_000))

/** A console call as one line, for a browser, where Node's formatter is not to be had. */
export function consoleLine(args: readonly unknown[]): string {
  const [first, ...rest] = args
  if (typeof first !== 'string' || rest.length === 0) return args.map(asText).join(' ')
  const filled = first.replace(/%[sdifoOjc%]/g, (placeholder) => {
    if (placeholder === '%%') return '%'
    if (rest.length === 0) return placeholder
    const value = rest.shift()
    return placeholder === '%c' ? '' : asText(value)
  })
  return [filled, ...rest.map(asText)].join(' ')
}

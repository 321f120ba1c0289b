const group = describe
const test = it
const check = expect
const mock: Pick<typeof jest, 'fn' | 'spyOn'> = jest

export { group as describe, test as it, check as expect, mock }

export const record = (id) => ({ id, name: `name${id}`, address: { zip: `z${id}`, city: `c${id % 7}` } })

export const records = (count, from = 0) => Array.from({ length: count }, (_, index) => record(from + index))

/** The rows of a message, without their margin. */
export const rowsOf = (message) =>
  message
    .split('\n')
    .filter((line) => line.startsWith('  '))
    .map((line) => line.trim().replace(/ {2,}/g, ' | '))

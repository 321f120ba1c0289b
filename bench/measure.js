export const median = (numbers) => [...numbers].sort((one, other) => one - other)[numbers.length >> 1]

/**
 * The median time of each piece of work, in milliseconds. They take turns, so that a slow spell of the machine falls
 * on all alike. The first rounds only warm up.
 */
export function race(works, rounds = 9, warmUps = 2) {
  const times = works.map(() => [])
  for (let round = -warmUps; round < rounds; round++) {
    works.forEach((work, index) => {
      const start = performance.now()
      work()
      if (round >= 0) times[index].push(performance.now() - start)
    })
  }
  return times.map(median)
}

/** Work that must fail. It reads the message, so that making it is part of the time. */
export const failing = (expectation, words) => () => {
  try {
    expectation()
  } catch (error) {
    if (error.message.includes(words)) return
    throw error
  }
  throw new Error('The expectation should have failed.')
}

export const record = (id) => ({
  id,
  name: `name ${id}`,
  tags: [`tag ${id % 7}`, `tag ${id % 11}`],
  address: { zip: String(10_000 + id), city: `city ${id % 100}` },
})

export const listOf = (count, make, from = 0) => Array.from({ length: count }, (_, index) => make(from + index))

export const records = (count, from = 0) => listOf(count, record, from)

/** The same order in every run. */
export function shuffled(items) {
  const result = [...items]
  let seed = 1
  for (let index = result.length - 1; index > 0; index--) {
    seed = (seed * 48_271) % 2_147_483_647
    const other = seed % (index + 1)
    ;[result[index], result[other]] = [result[other], result[index]]
  }
  return result
}

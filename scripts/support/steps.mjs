import { sum } from './counts.mjs'

const inWords = ({ passed, failed }) => `${passed} passed, ${failed} failed`

async function attempt(step) {
  try {
    return await step()
  } catch (error) {
    console.log(error)
    return { passed: 0, failed: 1 }
  }
}

/**
 * Runs the steps named on the command line, or all of them, one at a time and past any failure.
 * Each gives `{ passed, failed }`, and the last line printed is their total.
 */
export async function runSteps(steps, names = process.argv.slice(2)) {
  const known = Object.keys(steps)
  const unknown = names.filter((name) => !known.includes(name))
  if (unknown.length > 0) {
    console.error(`Unknown: ${unknown.join(', ')}. Choose from:\n  ${known.join('\n  ')}`)
    process.exit(2)
  }
  const results = []
  for (const name of names.length > 0 ? names : known) {
    console.log(`\n=== ${name} ===\n`)
    const start = performance.now()
    const counts = await attempt(steps[name])
    results.push({ ...counts, name, seconds: Math.round((performance.now() - start) / 1000) })
  }
  const width = Math.max(...results.map(({ name }) => name.length))
  console.log()
  for (const { name, passed, failed, seconds } of results) {
    const tally = failed > 0 ? `${failed} of ${passed + failed}` : passed
    console.log(`${failed > 0 ? 'FAIL' : 'ok  '}  ${name.padEnd(width)}  ${tally} in ${seconds} s`)
  }
  const total = sum(results)
  console.log(`\n${inWords(total)}`)
  process.exitCode = total.failed > 0 ? 1 : 0
}

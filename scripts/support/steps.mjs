import { inspect } from 'node:util'
import { sum } from './counts.mjs'
import { holdingOutput, log } from './output.mjs'

const inWords = ({ passed, failed }) => `${passed} passed, ${failed} failed`

async function attempt(step) {
  try {
    return await step()
  } catch (error) {
    log(inspect(error))
    return { passed: 0, failed: 1 }
  }
}

async function runStep(name, step) {
  log(`\n=== ${name} ===\n`)
  const start = performance.now()
  const counts = await attempt(step)
  return { ...counts, name, seconds: Math.round((performance.now() - start) / 1000) }
}

/** Runs two steps at a time, as far as they are in different lanes. The results are in the order of `names`. */
async function runInLanes(steps, names, laneOf) {
  const isAlone = new Set(names.map(laneOf)).size === 1
  const waiting = [...names]
  const busy = new Set()
  const results = []
  const work = async () => {
    for (let name; (name = waiting.find((next) => !busy.has(laneOf(next))));) {
      waiting.splice(waiting.indexOf(name), 1)
      busy.add(laneOf(name))
      const run = () => runStep(name, steps[name])
      results[names.indexOf(name)] = await (isAlone ? run() : holdingOutput(run))
      busy.delete(laneOf(name))
    }
  }
  await Promise.all([work(), work()])
  return results
}

/**
 * Runs the steps named on the command line, or all of them, past any failure. Each gives `{ passed, failed }`, and the
 * last line printed is their total.
 *
 * @param laneOf Steps in one lane run one after another. By default all are in the same one.
 */
export async function runSteps(steps, names = process.argv.slice(2), laneOf = () => '') {
  const known = Object.keys(steps)
  const unknown = names.filter((name) => !known.includes(name))
  if (unknown.length > 0) {
    console.error(`Unknown: ${unknown.join(', ')}. Choose from:\n  ${known.join('\n  ')}`)
    process.exit(2)
  }
  const results = await runInLanes(steps, names.length > 0 ? names : known, laneOf)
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

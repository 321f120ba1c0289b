// What a step prints. Steps that run side by side would garble the log, so each one's output is held until it ends.
import { AsyncLocalStorage } from 'node:async_hooks'

const held = new AsyncLocalStorage()

export function write(text) {
  if (held.getStore()) held.getStore().push(text)
  else process.stdout.write(text)
}

export const log = (line) => write(`${line}\n`)

export async function holdingOutput(work) {
  const texts = []
  try {
    return await held.run(texts, work)
  } finally {
    write(texts.join(''))
  }
}

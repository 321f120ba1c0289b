// Commands are arrays, the program first.
import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { write } from './output.mjs'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

export const node = (...args) => [process.execPath, ...args]

export function npm(...args) {
  const cli = process.env.npm_execpath ?? ''
  const program = basename(cli) === 'npm-cli.js' ? node(cli) : ['npm']
  return [...program, ...args, '--no-audit', '--no-fund']
}

/** The script behind a command of a package that is installed in `project`. */
export function binOf(project, name, command = name) {
  const folder = join(project, 'node_modules', name)
  const { bin } = readJson(folder, 'package.json')
  return join(folder, typeof bin === 'string' ? bin : bin[command])
}

/** Gives whether the command succeeded, and all that it printed, without colours. `echo` also shows it as it comes. */
export function run([program, ...args], { cwd = root, env, echo = false } = {}) {
  // node:test marks its children, and a run that inherits the mark reports to the wrong parent.
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, NODE_TEST_CONTEXT: undefined, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text
      if (echo) write(text)
    })
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('close', (status) => resolve({ ok: status === 0, output: stripVTControlCharacters(output) }))
  })
}

/** Gives what the command printed, and throws if it failed. */
export async function mustRun(command, options) {
  const { ok, output } = await run(command, options)
  if (!ok) throw new Error(`${command.join(' ')} failed:\n${output}`)
  return output
}

import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** Playwright's launch options for the Chromium on PATH. */
export function chromium() {
  const places = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'))
  const executablePath = places.find((place) => existsSync(place))
  if (!executablePath) throw new Error('This needs chromium on PATH.')
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ]
  return { executablePath, args }
}

import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { mustRun, npm, readJson, root } from './commands.mjs'

/** A new folder outside the repository, whose node_modules would hide a missing dependency. It goes when Node exits. */
export function temporaryFolder(name) {
  const folder = mkdtempSync(join(tmpdir(), `expect-rspec-${name}-`))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

async function pack() {
  const folder = temporaryFolder('tarball')
  const { name, version } = readJson(root, 'package.json')
  await mustRun(npm('pack', '--ignore-scripts', '--pack-destination', folder))
  return join(folder, `${name}-${version}.tgz`)
}

let packed

/** The path of the library as it would be published, from dist/ as it stands. */
export const tarball = () => (packed ??= pack())

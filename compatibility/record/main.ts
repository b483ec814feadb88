import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { Command } from 'commander'
import { Build } from '../support/build.ts'
import { Release } from '../support/release.ts'
import { recordData } from './data.ts'
import { recordInterfaces } from './interfaces.ts'

const [checkout = '', name = ''] = new Command('npx tsx compatibility/record/main.ts')
  .description("Records a release's fixtures. Needs tar, and PostgreSQL 18's pg_dump on PATH.")
  .argument('<checkout>', 'a built checkout of the release, which is only read')
  .argument('<name>', 'the folder to make in compatibility/, such as v2')
  .parse().args

const release = new Release(name)
if (fs.existsSync(release.resolve('.'))) throw new Error(`${name} exists. Released fixtures never change.`)

const root = path.resolve(checkout)
const temporary = fs.mkdtempSync(path.join(os.tmpdir(), 'waybill-record-'))
// Under root, PostgreSQL runs as `nobody`.
fs.chmodSync(temporary, 0o755)
try {
  release.write('sdk.tgz', packSdk())
  await recordInterfaces(new Build(root, { WAYBILL_DATA_DIR: path.join(temporary, 'empty') }), release)
  await recordData(root, path.join(temporary, 'filled'), release)
  console.log(`Wrote ${release.resolve('.')}`)
} finally {
  fs.rmSync(temporary, { recursive: true, force: true, maxRetries: 10 })
}

/** Packs a copy, since packing compiles into the package's folder. */
function packSdk(): Buffer {
  const copy = path.join(temporary, 'checkout')
  for (const part of ['packages/sdk', 'tsconfig.base.json'])
    fs.cpSync(path.join(root, part), path.join(copy, part), { recursive: true })
  fs.symlinkSync(path.join(root, 'node_modules'), path.join(copy, 'node_modules'), 'junction')
  const cwd = path.join(copy, 'packages/sdk')
  const tarball = execFileSync('npm', ['pack', '--silent'], { cwd, encoding: 'utf8' }).trim()
  return fs.readFileSync(path.join(cwd, tarball))
}

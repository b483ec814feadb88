import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { findInstalled, findPackaged } from './binaries.ts'

const root = mkdtempSync(join(tmpdir(), 'waybill-binaries-'))
afterAll(() => rmSync(root, { recursive: true }))

function createInstallation(name, version, programs = ['postgres', 'initdb', 'pg_ctl']) {
  const folder = join(root, name)
  mkdirSync(folder)
  for (const program of programs)
    writeFileSync(join(folder, program), `#!/bin/sh\necho '${program} (PostgreSQL) ${version}'`, {
      mode: 0o755,
    })
  return folder
}

test.skipIf(process.platform === 'win32')(
  'picks the first complete PostgreSQL of the data folder’s version',
  () => {
    const unsuitable = [
      join(root, 'missing'),
      createInstallation('older', '15.18 (Debian 15.18-0)'),
      createInstallation('newer', '19.1'),
      createInstallation('client tools', '18.6', ['initdb', 'pg_ctl']),
    ]
    const suitable = createInstallation('fit', '18.6')
    expect(findInstalled(unsuitable, {})).toBeUndefined()
    expect(findInstalled([...unsuitable, suitable, createInstallation('later', '18.7')], {})).toBe(suitable)
  },
)

test('the packaged copy is of that version too', async () => {
  const bin = join(await findPackaged(), 'bin')
  expect(findInstalled([bin], {})).toBe(bin)
})

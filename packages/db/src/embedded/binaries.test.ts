import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { findInstalled, findPackaged } from './binaries.ts'

const root = mkdtempSync(join(tmpdir(), 'waybill-binaries-'))
afterAll(() => rmSync(root, { recursive: true }))

function installation(name, version, programs = ['postgres', 'initdb', 'pg_ctl']) {
  const folder = join(root, name)
  mkdirSync(folder)
  for (const program of programs)
    writeFileSync(join(folder, program), `#!/bin/sh\necho '${program} (PostgreSQL) ${version}'`, {
      mode: 0o755,
    })
  return folder
}

test.skipIf(process.platform === 'win32')(
  'takes the first whole PostgreSQL of the data folder’s version',
  () => {
    const unfit = [
      join(root, 'missing'),
      installation('older', '15.18 (Debian 15.18-0)'),
      installation('newer', '19.1'),
      installation('client tools', '18.6', ['initdb', 'pg_ctl']),
    ]
    const fit = installation('fit', '18.6')
    expect(findInstalled(unfit, {})).toBeUndefined()
    expect(findInstalled([...unfit, fit, installation('later', '18.7')], {})).toBe(fit)
  },
)

test('the packaged copy is of that version too', async () => {
  const bin = join(await findPackaged(), 'bin')
  expect(findInstalled([bin], {})).toBe(bin)
})

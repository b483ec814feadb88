import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { leaseEmbeddedPostgres } from '@waybill/db'
import { createTempFolder } from '@waybill/testing/command'
import { sql } from '@waybill/testing/database'
import { expect, inject, it, onTestFinished, vi } from 'vitest'
import { refuseElevatedShell } from './elevation.ts'
import { clearStalePid } from './stale-pid-file.ts'

vi.mock('node:child_process', { spy: true })

it("starts in a folder with spaces, and again when postmaster.pid has another process's number", async () => {
  const parent = createTempFolder()
  fs.chmodSync(parent, 0o755)
  const folder = path.join(parent, 'my shop data')
  const data = path.join(folder, 'postgres/data')
  const pidFile = path.join(data, 'postmaster.pid')

  const first = await leaseEmbeddedPostgres(folder)
  await sql(first.url, 'CREATE TABLE kept AS SELECT 1 AS one')
  const running = fs.readFileSync(pidFile, 'utf8')
  await clearStalePid(data)
  expect(fs.readFileSync(pidFile, 'utf8')).toBe(running)
  await first.release()

  // The hardest case: the same user, and a PostgreSQL too, though of another folder.
  const [{ other }] = await sql(inject('postgresUrl'), "SELECT pg_read_file('postmaster.pid') AS other")
  fs.writeFileSync(pidFile, running.replace(/^\d+/, String(Number.parseInt(other))))
  const { uid, gid } = fs.statSync(data)
  fs.chownSync(pidFile, uid, gid)

  const second = await leaseEmbeddedPostgres(folder)
  onTestFinished(second.release)
  expect(await sql(second.url, 'TABLE kept')).toEqual([{ one: 1 }])
})

it.each([
  ['refuses an elevated shell', ['S-1-5-32-544', 'S-1-16-12288'], true],
  ["takes an administrator's ordinary shell", ['S-1-5-32-544', 'S-1-16-8192'], false],
  ['takes a service that is no administrator', ['S-1-5-32-545', 'S-1-16-16384'], false],
])('on Windows, %s', (_name, groups, isRefused) => {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')
  onTestFinished(() => platform.mockRestore())
  const stdout = groups.map((id) => `"Name","Type","${id}",""`).join('\r\n')
  vi.mocked(spawnSync).mockReturnValueOnce({ stdout })
  if (isRefused) expect(refuseElevatedShell).toThrow(/Run as administrator/)
  else expect(refuseElevatedShell).not.toThrow()
})

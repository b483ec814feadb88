import { execFile } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import { prepareCluster } from '@waybill/db/cluster'
import { sql } from './database.ts'
import { freePort } from './redis.ts'

/** The oldest that Waybill supports, where Debian's package puts it. */
const OLDEST = '/usr/lib/postgresql/15/bin'

/** A PostgreSQL server that is not Waybill's own, and that the test may stop. The caller removes it. */
export async function startPostgres() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'waybill-test-'))
  const runAs = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {}
  if (runAs.uid) fs.chownSync(folder, runAs.uid, runAs.gid)
  const bin = fs.existsSync(path.join(OLDEST, 'initdb')) ? OLDEST : (await prepareCluster(folder)).bin
  const [data, port, password] = [
    path.join(folder, 'external'),
    await freePort(),
    randomBytes(12).toString('hex'),
  ]
  const run = (command: string, ...args: string[]) =>
    promisify(execFile)(path.join(bin, command), [`--pgdata=${data}`, ...args], { ...runAs, cwd: folder })

  const passwordFile = path.join(folder, 'password')
  fs.writeFileSync(passwordFile, password)
  await run(
    'initdb',
    '--username=postgres',
    `--pwfile=${passwordFile}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
    '--no-sync',
  )
  // Not in UTC, as a server that somebody else has set up may well be.
  fs.appendFileSync(
    path.join(data, 'postgresql.conf'),
    `port = ${port}\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\ntimezone = 'Asia/Shanghai'\n`,
  )
  const start = () => run('pg_ctl', 'start', `--log=${path.join(folder, 'log')}`)
  const stop = (mode: 'fast' | 'immediate') => run('pg_ctl', 'stop', `--mode=${mode}`)
  await start()

  const getUrl = (user: string, database = user) =>
    `postgresql://${user}:${password}@127.0.0.1:${port}/${database}`
  return {
    start,
    stop,
    /** The URL of an empty database, for an owner who has no other rights. */
    async emptyDatabase() {
      const name = `test_${randomBytes(6).toString('hex')}`
      await sql(getUrl('postgres'), `CREATE ROLE ${name} LOGIN PASSWORD '${password}'`)
      await sql(getUrl('postgres'), `CREATE DATABASE ${name} OWNER ${name}`)
      return getUrl(name)
    },
    async remove() {
      await stop('immediate').catch(() => {})
      fs.rmSync(folder, { recursive: true, force: true })
    },
  }
}

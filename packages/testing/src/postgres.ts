import { execFile } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import { prepareCluster } from '@waybill/db/cluster'
import { createCertificate } from './certificate.ts'
import { sql } from './database.ts'
import { freePort } from './redis.ts'

/** The oldest that Waybill supports, where Debian's package puts it. */
const OLDEST = '/usr/lib/postgresql/15/bin'

/** A PostgreSQL server that is not Waybill's own, and that the test may stop. The caller removes it. */
export async function startPostgres({ hasTls = false } = {}) {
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
  // Neither in UTC nor with ISO dates, as a server that somebody else has set up may well be.
  fs.appendFileSync(
    path.join(data, 'postgresql.conf'),
    `port = ${port}\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\ntimezone = 'Asia/Shanghai'\ndatestyle = 'SQL, DMY'\n`,
  )
  const certificate = hasTls ? enableTls(data, runAs) : undefined
  const start = () => run('pg_ctl', 'start', `--log=${path.join(folder, 'log')}`)
  const stop = (mode: 'fast' | 'immediate') => run('pg_ctl', 'stop', `--mode=${mode}`)
  await start()

  const getUrl = (user: string, database = user) =>
    `postgresql://${user}:${password}@127.0.0.1:${port}/${database}`
  return {
    start,
    stop,
    certificate,
    /** The URL of an empty database, for an owner who has no other rights unless asked. */
    async emptyDatabase({ canCreateDatabases = false } = {}) {
      const name = `test_${randomBytes(6).toString('hex')}`
      const rights = canCreateDatabases ? 'LOGIN CREATEDB' : 'LOGIN'
      await sql(getUrl('postgres'), `CREATE ROLE ${name} ${rights} PASSWORD '${password}'`)
      await sql(getUrl('postgres'), `CREATE DATABASE ${name} OWNER ${name}`)
      return getUrl(name)
    },
    async remove() {
      await stop('immediate').catch(() => {})
      fs.rmSync(folder, { recursive: true, force: true })
    },
  }
}

/** TLS is then optional, except for the database `template1`. Returns the certificate's file. */
function enableTls(data: string, runAs: { uid?: number; gid?: number }) {
  const { cert, key } = createCertificate(data)
  if (runAs.uid) for (const file of [cert, key]) fs.chownSync(file, runAs.uid, runAs.gid)
  fs.appendFileSync(path.join(data, 'postgresql.conf'), 'ssl = on\n')
  const rules = path.join(data, 'pg_hba.conf')
  fs.writeFileSync(rules, `hostnossl template1 all all reject\n${fs.readFileSync(rules, 'utf8')}`)
  return cert
}

import path from 'node:path'
import { connect, migrate } from '@waybill/db'
import { createCertificate } from '@waybill/testing/certificate'
import { createTempFolder } from '@waybill/testing/command'
import { emptyDatabase, sql } from '@waybill/testing/database'
import { startPostgres } from '@waybill/testing/postgres'
import { afterAll, afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { resolveSslMode } from './config.ts'
import { openClient } from './open.ts'
import { openQueuePool } from './queue-pool.ts'

const MIGRATIONS = path.resolve(import.meta.dirname, '../../../../prisma/migrations')

const postgres = await startPostgres({ hasTls: true })
afterAll(postgres.remove)
afterEach(() => vi.unstubAllEnvs())

const byAddress = await postgres.emptyDatabase()
const byName = byAddress.replace('127.0.0.1', 'localhost')
const ROOT = `sslrootcert=${encodeURIComponent(postgres.certificate)}`

async function isEncrypted(url: string) {
  const client = await openClient(await resolveSslMode(url))
  const { rows } = await client.query('SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()')
  await client.end()
  return rows[0].ssl
}

const expectRefusal = (url: string, message: RegExp) =>
  expect(isEncrypted(url)).rejects.toMatchObject({
    name: 'SetupError',
    message: expect.stringMatching(message),
  })

describe('sslmode', () => {
  it.each([
    ['', false],
    ['sslmode=disable', false],
    ['sslmode=allow', false],
    ['sslmode=prefer', true],
    ['sslmode=require', true],
    ['sslmode=no-verify', true],
    ['ssl=no-verify', true],
  ])('checks no certificate with "%s"', async (query, expected) => {
    expect(await isEncrypted(`${byAddress}?${query}`)).toBe(expected)
  })

  it('falls back from prefer, but not from require, when the server has no TLS', async () => {
    const plain = await emptyDatabase()
    expect(await isEncrypted(`${plain}?sslmode=prefer`)).toBe(false)
    await expectRefusal(`${plain}?sslmode=require`, /does not support SSL/)
  })

  it('goes from allow to TLS when the server insists', async () => {
    expect(await isEncrypted(`${byAddress.replace(/\w+$/, 'template1')}?sslmode=allow`)).toBe(true)
  })

  it.each(['require', 'verify-ca'])('checks the root but not the name with %s', async (mode) => {
    expect(await isEncrypted(`${byAddress}?sslmode=${mode}&${ROOT}`)).toBe(true)
    const { cert } = createCertificate(createTempFolder(), 'other')
    await expectRefusal(`${byAddress}?sslmode=${mode}&sslrootcert=${cert}`, /self.signed/)
  })

  it('checks both with verify-full', async () => {
    expect(await isEncrypted(`${byName}?sslmode=verify-full&${ROOT}`)).toBe(true)
    await expectRefusal(`${byAddress}?sslmode=verify-full&${ROOT}`, /does not match/)
    for (const query of ['sslmode=verify-full', 'sslmode=verify-ca', 'ssl=true'])
      await expectRefusal(`${byName}?${query}`, /self.signed/)
  })

  it("takes the system's roots, and then only verify-full", async () => {
    await expectRefusal(`${byName}?sslrootcert=system`, /self.signed/)
    vi.stubEnv('SSL_CERT_FILE', postgres.certificate)
    expect(await isEncrypted(`${byName}?sslrootcert=system`)).toBe(true)
    await expectRefusal(`${byAddress}?sslrootcert=system`, /does not match/)
    await expectRefusal(`${byName}?sslrootcert=system&sslmode=require`, /needs sslmode=verify-full/)
  })

  it('comes from the environment unless the URL has it', async () => {
    vi.stubEnv('PGSSLMODE', 'require')
    expect(await isEncrypted(byAddress)).toBe(true)
    expect(await isEncrypted(`${byAddress}?sslmode=disable`)).toBe(false)
  })

  it('names a wrong mode, a missing file and a file that is no key', async () => {
    await expectRefusal(`${byName}?sslmode=required`, /must be one of/)
    await expectRefusal(`${byName}?sslrootcert=missing.crt`, /sslrootcert, missing.crt \(ENOENT\)/)
    await expectRefusal(`${byName}?sslkey=${postgres.certificate}`, /Cannot use the database's TLS files/)
  })
})

it("keeps times right, and the URL's other options, whatever the server and the URL set", async () => {
  const url = `${byAddress}?sslmode=require&options=-c%20work_mem%3D7MB%20-c%20TimeZone%3DAsia/Tokyo`
  await migrate(url, MIGRATIONS)
  const [database, queue] = [connect(url), openQueuePool(url)]
  onTestFinished(async () => void (await Promise.all([database.$disconnect(), queue.end()])))

  const time = new Date('2026-03-04T23:30:00Z')
  const { createdAt } = await database.warehouse.update({
    where: { code: 'MAIN' },
    data: { createdAt: time },
  })
  expect(createdAt).toEqual(time)
  expect(await sql(byAddress, 'SELECT extract(epoch FROM created_at)::int AS at FROM warehouses')).toEqual([
    { at: time.getTime() / 1000 },
  ])
  expect((await queue.query('SELECT created_at FROM warehouses')).rows).toEqual([{ created_at: time }])
  expect(await database.$queryRaw`SHOW work_mem`).toEqual([{ work_mem: '7MB' }])
})

import { connect, defineQuery, isUnreachable, runInTransaction } from '@waybill/db'
import { emptyDatabase, migratedDatabase, sql } from '@waybill/testing/database'
import { SECRET, times } from '@waybill/testing/waybill'
import { sql as raw } from 'kysely'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createLog, readSettings, startService } from '../../src/index.ts'
import { openInstallation } from '../../src/installation.ts'
import { getSandboxAddress } from '../../src/sandbox/address.ts'
import { provisionSandbox } from '../../src/sandbox/provision.ts'
import { hasProgram, startPgBouncer } from './programs.ts'

async function start(edit?: (text: string) => string, directUrl?: string) {
  directUrl ??= await migratedDatabase()
  const pgBouncer = await startPgBouncer(directUrl, edit)
  onTestFinished(pgBouncer.stop)
  return { ...pgBouncer, directUrl }
}

const open = async (env: Record<string, string>) =>
  openInstallation(readSettings({ WAYBILL_SECRET: SECRET, ...env }))

const toSetupError = (message: RegExp) => ({ name: 'SetupError', message: expect.stringMatching(message) })

describe.runIf(hasProgram('pgbouncer'))('PgBouncer', () => {
  it.each([
    ['', (text) => text],
    [' that rotates its connections', (text) => `${text}server_round_robin = 1\n`],
    [' with one connection', (text) => text.replace('pool_size=20', 'pool_size=1')],
  ])('is refused as DATABASE_URL, before any change, with a transaction pool%s', async (_name, edit) => {
    const { transactionUrl, directUrl } = await start(edit, await emptyDatabase())
    await times(4, () => sql(transactionUrl, 'SELECT pg_sleep(0.05)'))
    await expect(open({ DATABASE_URL: transactionUrl })).rejects.toMatchObject(
      toSetupError(/is in transaction mode.*WAYBILL_POOLER_URL/),
    )
    expect(await sql(directUrl, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([])
  })

  it('is refused in statement mode, under either setting', async () => {
    const { transactionUrl, directUrl } = await start((text) => text.replace('=transaction', '=statement'))
    for (const env of [
      { DATABASE_URL: transactionUrl },
      { DATABASE_URL: directUrl, WAYBILL_POOLER_URL: transactionUrl },
    ])
      await expect(open(env)).rejects.toMatchObject(toSetupError(/statement pooling mode/))
  })

  it('is refused when it leads to another database, or when DATABASE_URL is missing', async () => {
    const { transactionUrl: WAYBILL_POOLER_URL } = await start()
    await expect(open({ WAYBILL_POOLER_URL, DATABASE_URL: await migratedDatabase() })).rejects.toMatchObject(
      toSetupError(/lead to different databases/),
    )
    await expect(open({ WAYBILL_POOLER_URL })).rejects.toMatchObject(toSetupError(/also needs DATABASE_URL/))
  })

  it('serves as DATABASE_URL alone in session mode, and names a missing entry for the sandbox', async () => {
    const { sessionUrl } = await start((text) => text.replace(/^\w+_practice.*$/m, ''))
    const { database, close } = await open({ DATABASE_URL: sessionUrl })
    onTestFinished(close)
    expect(await database.order.count()).toBe(0)
    await expect(provisionSandbox(sessionUrl, getSandboxAddress(sessionUrl), database)).rejects.toThrow(
      /PgBouncer does not know the sandbox's database/,
    )
  })

  it('applies the time limit in and outside transactions, and leaves nothing on the shared connection', async () => {
    const { transactionUrl, directUrl } = await start((text) => text.replace('pool_size=20', 'pool_size=1'))
    const database = connect(directUrl, { poolerUrl: transactionUrl, limitMs: 200 })
    onTestFinished(() => database.$disconnect())
    const sleep = defineQuery(() => raw`SELECT pg_sleep(30)`)
    for (const work of [
      () => sleep(database),
      () => runInTransaction(database, (db) => sleep(db)),
      () => database.$transaction((tx) => tx.$executeRaw`SELECT pg_sleep(30)`),
    ]) {
      const error = await work().catch((error) => error)
      expect(error).toSatisfy(isUnreachable)
      expect(error.message).toContain('statement timeout')
    }
    expect(await database.warehouse.count()).toBe(1)
    expect(await sql(transactionUrl, 'SHOW statement_timeout')).toEqual([{ statement_timeout: '0' }])
  })

  it('makes a server unready when it goes down', async () => {
    const { transactionUrl, directUrl, stop } = await start()
    const env = { PORT: '0', WAYBILL_SECRET: SECRET, DATABASE_URL: directUrl }
    const service = await startService(
      readSettings({ ...env, WAYBILL_POOLER_URL: transactionUrl }),
      createLog({ write() {} }),
      () => ({ handle() {} }),
      { hasWorker: false },
    )
    onTestFinished(service.stop)
    expect((await fetch(`${service.url}/readyz`)).status).toBe(200)
    await stop()
    expect((await fetch(`${service.url}/readyz`)).status).toBe(503)
  })
})

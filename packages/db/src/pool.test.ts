import { connect, isUnreachable, getPool } from '@waybill/db'
import { emptyDatabase, sql } from '@waybill/testing/database'
import { startRelay } from '@waybill/testing/relay'
import { expect, onTestFinished, test } from 'vitest'

const databaseUrl = await emptyDatabase()
await sql(databaseUrl, 'CREATE TABLE marks (name text)')

async function open(options = {}) {
  const relay = await startRelay(databaseUrl)
  const database = connect(relay.url, { poolSize: 1, ...options })
  onTestFinished(() => database.$disconnect().finally(relay.close))
  await database.$queryRaw`SELECT 1`
  return { relay, database }
}

const catchError = (work: Promise<unknown>) =>
  work.then(
    () => expect.unreachable(),
    (error) => error,
  )
const selectMarks = (name: string) => sql(databaseUrl, 'SELECT FROM marks WHERE name = $1', [name])

test('ends a statement that is past the limit, and sets none unless asked', async () => {
  const { database } = await open({ limitMs: 200 })
  expect(await catchError(database.$executeRaw`SELECT pg_sleep(30)`)).toSatisfy(isUnreachable)
  expect(getPool(database).waitingCount).toBe(0)
  const unlimited = (await open()).database
  expect(await unlimited.$queryRaw`SHOW statement_timeout`).toEqual([{ statement_timeout: '0' }])
})

test('gives up on a database that hangs, and leaves no open transaction for the next caller', async () => {
  const { database, relay } = await open({ limitMs: 500 })
  const hung = database.$transaction(async (tx) => {
    await tx.$executeRaw`INSERT INTO marks VALUES ('half')`
    relay.setState('hanging')
    await tx.$queryRaw`SELECT 1`
  })
  expect(await catchError(hung)).toSatisfy(isUnreachable)
  relay.setState('open')
  await database.$transaction((tx) => tx.$queryRaw`SELECT 1`)
  expect(await selectMarks('half')).toEqual([])
})

test('counts a commit whose response is lost as unreachable', async () => {
  const { database, relay } = await open()
  relay.loseResponseTo(/COMMIT/)
  const unknown = database.$transaction((tx) => tx.$executeRaw`INSERT INTO marks VALUES ('unknown')`)
  expect(await catchError(unknown)).toSatisfy(isUnreachable)
  expect(await selectMarks('unknown')).toHaveLength(1)
})

test('counts a database that is down as unreachable, and reconnects when it is back', async () => {
  const { database, relay } = await open()
  relay.setState('down')
  expect(await catchError(database.$queryRaw`SELECT 1`)).toSatisfy(isUnreachable)
  expect(await catchError(database.order.count())).toSatisfy(isUnreachable)
  expect(await catchError(database.$transaction(async () => {}))).toSatisfy(isUnreachable)
  relay.setState('open')
  expect(await database.$queryRaw`SELECT 1 AS one`).toEqual([{ one: 1 }])
})

test('ignores caller input that is quoted in an error message', async () => {
  const { database } = await open()
  const error = await catchError(database.$queryRaw`SELECT ${'Connection terminated'}::text::int`)
  expect(error.message).toContain('Connection terminated')
  expect(error).not.toSatisfy(isUnreachable)
})

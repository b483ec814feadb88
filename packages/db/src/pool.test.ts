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

const failureOf = (work: Promise<unknown>) =>
  work.then(
    () => expect.unreachable(),
    (error) => error,
  )
const marks = (name: string) => sql(databaseUrl, 'SELECT FROM marks WHERE name = $1', [name])

test('ends a statement that is past the limit, and sets none unless asked', async () => {
  const { database } = await open({ limitMs: 200 })
  expect(await failureOf(database.$executeRaw`SELECT pg_sleep(30)`)).toSatisfy(isUnreachable)
  expect(getPool(database).waitingCount).toBe(0)
  const patient = (await open()).database
  expect(await patient.$queryRaw`SHOW statement_timeout`).toEqual([{ statement_timeout: '0' }])
})

test('gives up on a database that hangs, and leaves no open transaction for the next caller', async () => {
  const { database, relay } = await open({ limitMs: 500 })
  const hung = database.$transaction(async (tx) => {
    await tx.$executeRaw`INSERT INTO marks VALUES ('half')`
    relay.become('hanging')
    await tx.$queryRaw`SELECT 1`
  })
  expect(await failureOf(hung)).toSatisfy(isUnreachable)
  relay.become('open')
  await database.$transaction((tx) => tx.$queryRaw`SELECT 1`)
  expect(await marks('half')).toEqual([])
})

test('counts a commit whose answer is lost as unreachable', async () => {
  const { database, relay } = await open()
  relay.loseAnswerTo(/COMMIT/)
  const unknown = database.$transaction((tx) => tx.$executeRaw`INSERT INTO marks VALUES ('unknown')`)
  expect(await failureOf(unknown)).toSatisfy(isUnreachable)
  expect(await marks('unknown')).toHaveLength(1)
})

test('counts a database that is away as unreachable, and comes back with it', async () => {
  const { database, relay } = await open()
  relay.become('away')
  expect(await failureOf(database.$queryRaw`SELECT 1`)).toSatisfy(isUnreachable)
  expect(await failureOf(database.order.count())).toSatisfy(isUnreachable)
  expect(await failureOf(database.$transaction(async () => {}))).toSatisfy(isUnreachable)
  relay.become('open')
  expect(await database.$queryRaw`SELECT 1 AS one`).toEqual([{ one: 1 }])
})

test("takes no notice of what a caller's text says", async () => {
  const { database } = await open()
  const error = await failureOf(database.$queryRaw`SELECT ${'Connection terminated'}::text::int`)
  expect(error.message).toContain('Connection terminated')
  expect(error).not.toSatisfy(isUnreachable)
})

import { randomBytes } from 'node:crypto'
import { Caller } from '@waybill/testing/caller'
import { sql } from '@waybill/testing/database'
import { SECRET, startWaybill } from '@waybill/testing/waybill'
import { pino } from 'pino'
import { expect, inject, it, onTestFinished } from 'vitest'
import { startService } from '../service.ts'
import { readSettings } from '../settings.ts'
import { getSandboxAddress } from './address.ts'

const SANDBOX_HEADERS = { 'waybill-practice': 'true' }
const administrator = inject('postgresUrl')

/** A role that owns one database, and may not create another. */
const name = `test_${randomBytes(6).toString('hex')}`
await sql(administrator, `CREATE ROLE ${name} LOGIN NOCREATEDB PASSWORD 'for tests'`)
await sql(administrator, `CREATE DATABASE ${name} OWNER ${name}`)
const url = Object.assign(new URL(administrator), {
  username: name,
  password: 'for tests',
  pathname: name,
}).href
const sandbox = getSandboxAddress(url)

const { signInAs } = await startWaybill({ DATABASE_URL: url })
const viewer = (await signInAs('viewer')).with(SANDBOX_HEADERS)

const drop = () => sql(administrator, `DROP DATABASE IF EXISTS ${sandbox.name} WITH (FORCE)`)
const countOrders = async (caller: Caller) => (await caller.read('/orders?page=1')).page.total

async function getSuggestedSql() {
  const { status, body } = await viewer.get('/orders')
  expect(status).toBe(503)
  return body.detail.split('\n').at(-1)
}

it('says how to create the database, and works once that is done', async () => {
  const statement = await getSuggestedSql()
  expect(statement).toBe(`CREATE DATABASE "${name}_practice" OWNER "${name}";`)
  const chinese = await viewer.with({ 'accept-language': 'zh-CN' }).post('/api/trpc/practice.prepare', {})
  expect(chinese.body.error.data.problem.detail).toMatch(/管理员.*\nCREATE DATABASE/)

  await sql(administrator, statement)
  expect(await countOrders(viewer)).toBe(48)
})

it('says how to change the owner of a database that was created for another role', async () => {
  await drop()
  await sql(administrator, `CREATE DATABASE ${sandbox.name}`)
  await sql(administrator, await getSuggestedSql())
  expect(await countOrders(viewer)).toBe(48)
})

it('does not touch a database of that name that holds other data', async () => {
  await drop()
  await sql(administrator, `CREATE DATABASE ${sandbox.name} OWNER ${name}`)
  await sql(sandbox.url, 'CREATE TABLE orders AS SELECT 1 AS kept')
  expect(await getSuggestedSql()).toBe(`ALTER DATABASE "${name}_practice" RENAME TO "${name}_kept";`)
  expect(await sql(sandbox.url, 'SELECT * FROM orders')).toEqual([{ kept: 1 }])
})

it('is created once when two processes provision it concurrently', async () => {
  await drop()
  await sql(administrator, `ALTER ROLE ${name} CREATEDB`)
  const second = await startService(
    readSettings({ PORT: '0', DATABASE_URL: url, WAYBILL_SECRET: SECRET }),
    pino({ enabled: false }),
    () => ({ handle: (_req, res) => void res.writeHead(404).end() }),
  )
  onTestFinished(second.stop)
  expect(await Promise.all([viewer, new Caller(second.url, viewer.headers)].map(countOrders))).toEqual([
    48, 48,
  ])
})

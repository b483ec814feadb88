import { connect } from '@waybill/db'
import { migratedDatabase, sql } from '@waybill/testing/database'
import { afterAll, expect, it } from 'vitest'
import { defineEvent, emit, registerSubscriptions, subscribeTo } from './events.ts'
import { lockStock } from './stock-lock.ts'
import { SYSTEM_ORIGIN, withTransaction } from './unit-of-work.ts'

const databaseUrl = await migratedDatabase()
const database = connect(databaseUrl)
afterAll(() => database.$disconnect())

const run = (work) => withTransaction(database, SYSTEM_ORIGIN, work)
const exists = async (code: string) => (await database.warehouse.count({ where: { code } })) > 0

it('rolls the change back when a handler of its event throws, and calls nothing after it', async () => {
  const opened = defineEvent<string>('test.opened')
  const calls: string[] = []
  registerSubscriptions([
    subscribeTo(
      opened,
      async ({ db }, code) => void (await db.warehouse.create({ data: { code, name: '' } })),
    ),
    subscribeTo(opened, () => Promise.reject(new Error('No.'))),
  ])
  const failure = run(async (uow) => {
    uow.afterCommit(async () => void calls.push('after commit'))
    await emit(uow, opened, 'HANDLED')
  })
  await expect(failure).rejects.toThrow('No.')
  expect([await exists('HANDLED'), calls]).toEqual([false, []])
})

it('runs a deferred task once for all its items: flush tasks, then commit tasks, then callbacks', async () => {
  const calls: unknown[] = []
  const atCommit = { phase: 'commit', run: async (_uow, items) => void calls.push(['commit', items]) }
  const atFlush = {
    phase: 'flush',
    async run(uow, items) {
      calls.push(['flush', items])
      uow.defer(atCommit, ['from flush'])
    },
  }
  await run(async (uow) => {
    await uow.db.warehouse.create({ data: { code: 'DEFERRED', name: '' } })
    uow.afterCommit(async () => void calls.push(['committed', await exists('DEFERRED')]))
    uow.defer(atCommit, ['first'])
    uow.defer(atFlush, [1])
    uow.defer(atFlush, [2])
    await uow.flush()
    uow.defer(atFlush, [3])
  })
  expect(calls).toEqual([
    ['flush', [1, 2]],
    ['flush', [3]],
    ['commit', ['first', 'from flush', 'from flush']],
    ['committed', true],
  ])
})

it('runs no statement after lockStock until the lock is granted', async () => {
  let waiter
  await run(async (uow) => {
    lockStock(uow, 'shared')
    await uow.db.warehouse.create({ data: { code: 'FIRST', name: '' } })
    waiter = run((other) => {
      lockStock(other, 'exclusive')
      return other.db.warehouse.count({ where: { code: 'FIRST' } })
    })
    const waiting =
      "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'"
    await expect.poll(() => sql(databaseUrl, waiting), { timeout: 20_000 }).toHaveLength(1)
  })
  expect(await waiter).toBe(1)
})

it('does not let a shared stock lock become exclusive', async () => {
  const failure = run(async (uow) => {
    lockStock(uow, 'shared')
    lockStock(uow, 'exclusive')
  })
  await expect(failure).rejects.toThrow('cannot become exclusive')
})

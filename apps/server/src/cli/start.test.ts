import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import { Caller } from '@waybill/testing/caller'
import { createKey, createTempFolder, serve, waybill } from '@waybill/testing/command'
import { emptyDatabase, sql } from '@waybill/testing/database'
import { SECRET, times } from '@waybill/testing/waybill'
import { describe, expect, it, onTestFinished } from 'vitest'

const SLOW = { timeout: 180_000 }
const readPostmasterPid = (dataDir: string) =>
  Number.parseInt(readFileSync(path.join(dataDir, 'postgres/data/postmaster.pid'), 'utf8'))

function isRunning(pid: number) {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}

async function occupyPort() {
  const server = net.createServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  return String((server.address() as net.AddressInfo).port)
}

describe('a failed start prints one sentence', () => {
  it.each([
    [async () => ({ PORT: await occupyPort() }), /^Port \d+ is already in use/],
    [async () => ({ PORT: 'eighty' }), /^PORT must be a number/],
    [async () => ({ DATABASE_URL: 'mysql://u:hunter2@x' }), /^DATABASE_URL must look like/],
    [
      async () => ({ DATABASE_URL: `postgresql://u:hunter2@127.0.0.1:${await occupyPort()}/x` }),
      /^Cannot reach the database at 127.0.0.1/,
    ],
    [async () => ({ WAYBILL_DATA_DIR: path.join(import.meta.filename, 'data') }), /^Cannot keep data in/],
  ])('%#', async (settings, message) => {
    const { status, stderr } = await waybill(['start'], {
      PORT: '0',
      WAYBILL_DATA_DIR: createTempFolder(),
      ...(await settings()),
    })
    expect(status).toBe(1)
    expect(stderr).toMatch(message)
    expect(stderr).toMatch(/^[^\n]+\.\n$/)
    expect(stderr).not.toContain('hunter2')
  })
})

it(
  'owns its database: keeps data over a restart, survives its crash, and stops it when killed',
  SLOW,
  async () => {
    const env = { WAYBILL_DATA_DIR: createTempFolder() }
    const first = await serve(env)
    expect(await first.printed(/(\S+token=\S+)/)).toContain(`${first.url}/setup?token=`)
    expect(first.output.stdout).toContain(env.WAYBILL_DATA_DIR)
    for (const page of ['/healthz', '/readyz', '/']) expect((await fetch(first.url + page)).status).toBe(200)
    const key = await createKey(env)
    const sku = await Caller.withKey(first.url, key).sku(3)
    let postgres = readPostmasterPid(env.WAYBILL_DATA_DIR)
    expect([(await first.stop()).status, isRunning(postgres)]).toEqual([0, false])

    const second = await serve(env)
    const api = Caller.withKey(second.url, key)
    process.kill(readPostmasterPid(env.WAYBILL_DATA_DIR), 'SIGQUIT')
    const statuses = new Set()
    for (let tries = 0; tries < 50; tries++) statuses.add((await api.get('/me')).status)
    expect([...statuses].filter((status) => status !== 200 && status !== 503)).toEqual([])
    await expect.poll(async () => (await fetch(`${second.url}/readyz`)).status, { timeout: 60_000 }).toBe(200)
    expect((await api.stock(sku)).onHand).toBe(3)
    expect((await api.import(`SKU,Quantity\n${sku},4`, { kind: 'stock' })).status).toBe('SUCCEEDED')

    postgres = readPostmasterPid(env.WAYBILL_DATA_DIR)
    await second.stop('SIGKILL')
    await expect.poll(() => isRunning(postgres), { timeout: 30_000 }).toBe(false)
  },
)

it.each(['embedded', 'external'])(
  'migrates once when three processes start together (%s)',
  SLOW,
  async (kind) => {
    const env = {
      WAYBILL_DATA_DIR: createTempFolder(),
      ...(kind === 'external' && { DATABASE_URL: await emptyDatabase() }),
    }
    await times(3, () => createKey(env))
    expect(JSON.parse((await waybill(['clients', 'list', '--json'], env)).stdout)).toHaveLength(3)
  },
)

it('finishes an import whose server was killed, with the right counts', SLOW, async () => {
  const env = { DATABASE_URL: await emptyDatabase(), WAYBILL_SECRET: SECRET }
  const [first, key] = [await serve(env), await createKey(env)]
  const rows = Array.from(
    { length: 20_000 },
    (_, index) => `${Math.floor(index / 10)},S${index % 10},${index % 1000 ? 1 : -1},1`,
  )
  const api = Caller.withKey(first.url, key)
  const task = await api.startImport(['Order,SKU,Quantity,Price', ...rows].join('\n'), { currency: 'USD' })
  await expect
    .poll(async () => (await api.read(`/tasks/${task.id}`)).progress.done, { timeout: 60_000, interval: 10 })
    .toBeGreaterThan(0)
  await first.stop('SIGKILL')
  expect(await sql(env.DATABASE_URL, 'SELECT status FROM tasks')).toEqual([{ status: 'RUNNING' }])

  const { result } = await Caller.withKey((await serve(env)).url, key).finished(task)
  expect(result).toMatchObject({
    rows: { total: 20_000, imported: 19_980, skipped: 20 },
    orders: { created: 2000, duplicates: 0 },
  })
  expect(result.problems).toHaveLength(20)
})

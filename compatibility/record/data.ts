import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { Build } from '../support/build.ts'
import { readResponse } from '../support/read-response.ts'
import type { Installation, Release } from '../support/release.ts'
import { fillInstallation } from './fill.ts'

const SECRET = 'a secret for compatibility tests only'

export async function recordData(root: string, dataDir: string, release: Release): Promise<void> {
  const build = new Build(root, { WAYBILL_DATA_DIR: dataDir, WAYBILL_SECRET: SECRET })
  const installation = { secret: SECRET, ...(await fillInstallation(build, release)) }
  release.write('installation.json', `${JSON.stringify(installation, null, 2)}\n`)

  const { url, stop } = await build.start('--no-worker')
  try {
    await build.read('check')
    await build.read('backup', release.resolve('waybill.backup'))
    release.write('database.sql', dumpDatabase(dataDir))
    const responses = await readResponses(url, installation)
    const lines = [...responses].map(([path, body]) => `${JSON.stringify(path)}:${JSON.stringify(body)}`)
    release.write('responses.json', `{\n${lines.join(',\n')}\n}\n`)
  } finally {
    await stop()
  }
}

/** With INSERT for COPY, and without psql's own commands, so that any driver can load it. */
function dumpDatabase(dataDir: string): string {
  const read = (file: string): string => fs.readFileSync(path.join(dataDir, file), 'utf8')
  const { port } = JSON.parse(read('postgres.json')) as { port: number }
  const url = `postgresql://waybill@127.0.0.1:${port}/postgres`
  return execFileSync('pg_dump', ['--no-owner', '--no-privileges', '--rows-per-insert=1000', url], {
    env: { ...process.env, PGPASSWORD: read('postgres/password') },
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  }).replaceAll(/^\\(un)?restrict .*\n/gm, '')
}

interface Resource {
  id: string
  code: string
  skuId: string
  holdReason?: string | null
  externalId?: string
  shipments?: unknown[]
  events?: { requestId: string }[]
  links?: { file?: string | null }
}

async function readResponses(url: string, installation: Installation): Promise<Map<string, unknown>> {
  const responses = new Map<string, unknown>()
  async function record<Body>(path: string): Promise<Body> {
    const fullPath = path.startsWith('/api/') ? path : `/api/v1${path}`
    const body = await readResponse(url, fullPath, installation)
    responses.set(fullPath, body)
    return body as Body
  }
  const recordList = (path: string, query = ''): Promise<Resource[]> => record(`${path}?size=100${query}`)

  for (const { id } of await recordList('/orders', '&fields=id,number')) {
    const order = await record<Resource>(`/orders/${id}?embed=shipments,returns,payments,events`)
    if (order.shipments?.length) await record(`/orders/${id}/tracking`)
    if (order.holdReason) await record(`/orders/${id}/shortages`)
    // The whole log grows with every read.
    for (const { requestId } of order.externalId === 'retried' ? (order.events ?? []) : [])
      await recordList('/request-logs', `&requestId=${requestId}`)
  }
  for (const { code } of await recordList('/warehouses')) await recordList(`/warehouses/${code}/locations`)
  for (const { skuId } of await recordList('/skus')) await record(`/skus/${skuId}/stock`)
  for (const { id, links } of await recordList('/tasks')) if (links?.file) await record(`/tasks/${id}/file`)
  for (const { id } of await recordList('/webhook-deliveries')) await record(`/webhook-deliveries/${id}`)
  for (const list of ['products', 'stock', 'stock-movements', 'stock-transfers', 'webhook-endpoints'])
    await recordList(`/${list}`)
  await recordList('/shipments', '&fields=id,orderId')
  for (const path of ['/pick-list', '/me', '/jwks.json', '/api/trpc/users.list', '/api/trpc/clients.list'])
    await record(path)
  return responses
}

import { Caller } from '@waybill/testing/caller'
import { SECRET, startWaybill } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'
import { createLog } from './log.ts'
import { startService } from './service.ts'
import { readSettings } from './settings.ts'

const { api, databaseUrl, logged } = await startWaybill()
const WAIT = { timeout: 30_000 }

describe('the log', () => {
  it('names the request that queued a job', async () => {
    const task = await api
      .with({ 'request-id': 'upload-1' })
      .import(`SKU,Quantity\n${await api.sku()},4`, { kind: 'stock' })
    await expect
      .poll(() => logged.filter(({ requestId }) => requestId === 'upload-1'), WAIT)
      .toMatchObject([
        { msg: 'Job started', job: 'import', taskId: task.id },
        { msg: 'Job ended', job: 'import', taskId: task.id },
      ])
  })

  it('has a line for each request only at debug, and no query in it', async () => {
    const lines = []
    const verbose = await startService(
      readSettings({ PORT: '0', DATABASE_URL: databaseUrl, WAYBILL_SECRET: SECRET }),
      createLog({ write: (line) => void lines.push(JSON.parse(line)) }, 'debug'),
      () => ({ handle() {} }),
      { hasWorker: false },
    )
    await new Caller(verbose.url, { ...api.headers, 'request-id': 'read-1' }).get('/orders?q=Buyer')
    await verbose.stop()
    expect(lines).toMatchObject([{ requestId: 'read-1', method: 'GET', path: '/api/v1/orders', status: 200 }])
    expect(logged.filter(({ msg }) => msg === 'Request')).toEqual([])
  })
})

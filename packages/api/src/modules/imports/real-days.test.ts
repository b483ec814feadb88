// Days of "Online Retail" (Chen, Sain and Guo, 2012; UCI Machine Learning Repository).
import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { startWaybill } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'

const folder = process.env.WAYBILL_TEST_DATA
const { api } = await startWaybill()
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)

describe.skipIf(!folder)('real days (skipped unless WAYBILL_TEST_DATA is set)', () => {
  it.each([
    ['2010-12-01', 3108, 3081, 27, 136, 27_007, 58_960_79],
    ['2011-04-15', 1483, 1480, 3, 56, 12_729, 28_334_12],
    ['2011-08-12', 1122, 1113, 9, 56, 12_022, 32_231_35],
    ['2011-10-31', 3414, 3373, 41, 75, 21_797, 57_369_15],
  ])('%s', async (day, total, imported, skipped, created, units, pence) => {
    const content = await readFile(path.join(folder!, `${day}.csv`))
    const options = { currency: 'GBP', timeZone: 'Europe/London' }
    const { result } = await api.import(content, options)
    expect(result).toMatchObject({ rows: { total, imported, skipped, failed: 0 }, orders: { created } })

    const orders = await api.readAll(`/orders?startDate=${day}&endDate=${day}&size=100`)
    expect(orders).toHaveLength(created)
    expect(sum(orders.flatMap(({ items }) => items.map(({ quantity }) => quantity)))).toBe(units)
    expect(sum(orders.map(({ totalAmount }) => Number(totalAmount.replace('.', ''))))).toBe(pence)
    expect(orders.filter(({ customerId }) => customerId?.includes('.'))).toEqual([])

    const overTrpc = []
    for (let cursor; cursor !== null;) {
      const { data, page } = await api.trpc.orders.list.query({
        startDate: day,
        endDate: day,
        size: 100,
        cursor,
      })
      overTrpc.push(...data)
      cursor = page.nextCursor
    }
    expect(overTrpc).toEqual(orders)

    const again = await api.import(content, options)
    expect(again.result).toMatchObject({
      rows: { imported: 0, skipped: total },
      orders: { created: 0, duplicates: created },
    })
  })
})

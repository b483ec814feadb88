import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { gunzipSync } from 'node:zlib'
import { from as copyFrom } from 'pg-copy-streams'
import type { Session, TaskRun } from './session.ts'

export interface Year {
  source: string
  csv: Buffer
  expected: { total: number; imported: number; skipped: number; created: number }
}

const HEADER = 'InvoiceNo,StockCode,Description,Quantity,InvoiceDate,UnitPrice,CustomerID,Country'

/** "Online Retail" (Chen, Sain and Guo, 2012; UCI Machine Learning Repository), or a file of its size and shape. */
export function loadYear(folder: string | undefined): Year {
  const file = folder && join(folder, 'year.csv.gz')
  if (file && existsSync(file)) {
    const expected = { total: 541_909, imported: 531_283, skipped: 10_626, created: 20_726 }
    return { source: 'the real year', csv: gunzipSync(readFileSync(file)), expected }
  }
  const [total, created] = [541_909, 20_726]
  const rows = Array.from({ length: total }, (_, row) => {
    const order = Math.floor((row * created) / total)
    const sku = 20_000 + ((row * 7919) % 4001)
    const time = new Date(Date.UTC(2010, 11, 1) + order * 1_500_000)
      .toISOString()
      .slice(0, 19)
      .replace('T', ' ')
    const price = ((sku % 900) / 100 + 0.25).toFixed(2)
    return `${500_000 + order},${sku},SAMPLE GIFT ARTICLE NUMBER ${sku},${1 + (row % 12)},${time},${price},${12_000 + (order % 4000)},United Kingdom`
  })
  const expected = { total, imported: total, skipped: 0, created }
  return { source: 'a generated year', csv: Buffer.from([HEADER, ...rows, ''].join('\n')), expected }
}

/** Seconds to `COPY` the file into a table with no index and no constraint. */
export async function copyYear({ sql }: Session, { csv }: Year): Promise<number> {
  await sql.query(`CREATE TABLE bare (
    invoice text, sku text, description text, quantity int, placed timestamp, price numeric, customer text, country text)`)
  const chunks = Array.from({ length: Math.ceil(csv.length / 65_536) }, (_, index) =>
    csv.subarray(index * 65_536, (index + 1) * 65_536),
  )
  const started = performance.now()
  await pipeline(Readable.from(chunks), sql.query(copyFrom('COPY bare FROM STDIN (FORMAT csv, HEADER)')))
  const seconds = (performance.now() - started) / 1000
  await sql.query('DROP TABLE bare')
  return seconds
}

/** From the first byte of the upload to the finished task. Each copy of the year is another channel's. */
export async function importYear(session: Session, { csv, expected }: Year, copy: number): Promise<TaskRun> {
  const run = await session.runTask(`/imports?channel=YEAR${copy}&currency=GBP&timeZone=Europe/London`, csv)
  const { rows, orders } = run.task.result
  const found = { total: rows.total, imported: rows.imported, skipped: rows.skipped, created: orders.created }
  if (JSON.stringify(found) !== JSON.stringify(expected))
    throw new Error(`The import gave ${JSON.stringify(found)}.`)
  return run
}

export async function exportYears(session: Session, { expected }: Year, copies: number): Promise<TaskRun> {
  const run = await session.runTask('/exports', { kind: 'orders', format: 'csv', currency: 'GBP' })
  const { count } = run.task.result
  if (count !== expected.created * copies) throw new Error(`The export has ${count} orders.`)
  return run
}

import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { parse } from 'csv-parse/sync'
import { stringify } from 'csv-stringify/sync'
import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { FileError, type ReadOptions } from '../index.ts'
import { readAll } from '../test/read.ts'
import { type Value, buildWorkbook, zip } from '../test/workbook.ts'

interface Sale {
  order: string
  sku: string
  name: string
  quantity: number
  /** In UTC, as `2026-01-31 09:30:00`. */
  time: string
  price: string
}

const groupDigits = (price: string, thousands: string, mark: string) =>
  price.replace(
    /(\d+)(?:\.(\d+))?/,
    (_all, whole, decimals) =>
      whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (decimals ? mark + decimals : ''),
  )

const NUMBERS = {
  plain: (price: string) => price,
  '1,234.50': (price: string) => groupDigits(price, ',', '.'),
  '1.234,50': (price: string) => groupDigits(price, '.', ','),
  '1 234,50': (price: string) => groupDigits(price, ' ', ','),
  '£1,234.50': (price: string) => `£${groupDigits(price, ',', '.')}`,
  '1.234,50 GBP': (price: string) => `${groupDigits(price, '.', ',')} GBP`,
}
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')
const DATES = {
  iso: (time: string) => time,
  DMY: (time: string) => time.replace(/(\d+)-(\d+)-(\d+)/, '$3.$2.$1'),
  MDY: (time: string) => time.replace(/\d\d(\d+)-0?(\d+)-0?(\d+)/, '$2/$3/$1'),
  named: (time: string) =>
    time.replace(/(\d+)-(\d+)-(\d+)/, (_all, year, month, day) => `${MONTHS[month - 1]} ${day}, ${year}`),
}
const CHOICES = {
  encoding: ['utf-8', 'utf-8 bom', 'utf-16le bom', 'utf-16be bom', 'utf-16le', 'windows-1252', 'gb18030'],
  separator: [',', ';', '\t'],
  declared: [false, true],
  lineEnd: ['\n', '\r\n', '\r'],
  numbers: Object.keys(NUMBERS),
  dates: Object.keys(DATES),
  withExtraRows: [false, true],
  container: ['none', 'gzip', 'zip', 'xlsx'],
}
type SaveOptions = { [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] }
const DEFAULTS = Object.fromEntries(
  Object.entries(CHOICES).map(([name, [first]]) => [name, first]),
) as SaveOptions

async function save(sales: Sale[], saveOptions: SaveOptions) {
  const typed = saveOptions.container === 'xlsx'
  const rows: Value[][] = sales.map(({ order, sku, name, quantity, time, price }) => [
    order,
    sku,
    name,
    quantity,
    typed ? new Date(`${time}Z`) : DATES[saveOptions.dates](time),
    typed ? Number(price) : NUMBERS[saveOptions.numbers](price),
  ])
  rows.unshift(['InvoiceNo', 'StockCode', 'Description', 'Quantity', 'InvoiceDate', 'UnitPrice'])
  if (saveOptions.withExtraRows) {
    rows.splice(2, 0, [], ['', '', ''])
    rows.unshift(['Sales by invoice'], ['Shop', 'North'], [])
    rows.push([], ['Total', '', '', 999], ['Printed on 31 January'])
  }
  if (typed) return buildWorkbook({ Sales: rows })

  const body = stringify(rows, {
    delimiter: saveOptions.separator,
    record_delimiter: saveOptions.lineEnd,
    quoted_match: /[\r\n]/,
  })
  const [encoding, bom] = saveOptions.encoding.split(' ')
  const bytes = iconv.encode(
    (saveOptions.declared ? `sep=${saveOptions.separator}${saveOptions.lineEnd}` : '') + body,
    encoding,
    { addBOM: Boolean(bom) },
  )
  return saveOptions.container === 'gzip'
    ? gzipSync(bytes)
    : saveOptions.container === 'zip'
      ? zip({ 'sales.csv': bytes })
      : bytes
}

async function readOrderSummaries(content: Uint8Array, options: ReadOptions = {}) {
  const { orders, entries } = await readAll(content, { currency: 'GBP', ...options })
  expect(entries.flatMap(({ problems }) => problems).filter(({ outcome }) => outcome === 'failed')).toEqual(
    [],
  )
  return orders.map(({ externalId, placedAt, currency, lines }) => [
    externalId,
    placedAt,
    currency,
    lines.map(({ skuId, name, quantity, unitPrice }) => [skuId, name, quantity, unitPrice]),
  ])
}

it('reads the same orders however the file was saved, or names the option that it needs', async () => {
  const WESTERN = [
    'Mug',
    'Tray, 12" oval',
    'Größe M',
    'Café crème',
    'two\nlines',
    'Åsa’s; best',
    '€5 voucher',
    'Niño',
  ]
  const saveOptions = fc.record(
    Object.fromEntries(
      Object.entries(CHOICES).map(([name, values]) => [name, fc.constantFrom<unknown>(...values)]),
    ),
  ) as fc.Arbitrary<SaveOptions>
  const sale = (names: string[]) =>
    fc.record({
      order: fc.nat(4).map((number) => `00${number}`),
      sku: fc.constantFrom('0017', '17', '85123a', 'A B', '1.50'),
      name: fc.constantFrom(...names),
      quantity: fc.integer({ min: 1, max: 5000 }),
      time: fc
        .integer({ min: 0, max: 1_000_000 })
        .map((minutes) =>
          new Date(Date.UTC(2024, 0, 1, 0, minutes)).toISOString().slice(0, 19).replace('T', ' '),
        ),
      price: fc
        .tuple(fc.oneof(fc.nat(20), fc.nat(2_000_000)), fc.constantFrom('', '.5', '.99', '.125'))
        .map((parts) => parts.join('')),
    })
  const files = saveOptions.chain((each) =>
    fc.tuple(
      fc.constant(each),
      fc.array(sale(each.encoding === 'windows-1252' ? WESTERN : [...WESTERN, '搪瓷杯', 'T恤']), {
        minLength: 1,
        maxLength: 6,
      }),
    ),
  )

  const outcomes = { same: 0, asked: 0 }
  await fc.assert(
    fc.asyncProperty(files, async ([each, sales]) => {
      const expected = await readOrderSummaries(await save(sales, DEFAULTS))
      const content = await save(sales, each)
      const correctOptions = {
        dateOrder: each.dates,
        decimalMark: /,50/.test(each.numbers) ? 'comma' : 'point',
        encoding: each.encoding,
      }
      for (const options = {}; ; outcomes.asked++) {
        const found = await readOrderSummaries(content, options).catch((error) => error)
        if (!(found instanceof FileError)) {
          outcomes.same++
          expect(found).toEqual(expected)
          return
        }
        expect(found.message).toContain(`option ${found.option}`)
        expect(Object.keys(correctOptions).filter((name) => !(name in options))).toContain(found.option)
        options[found.option] = correctOptions[found.option]
      }
    }),
    { seed: 5, numRuns: 300 },
  )
  expect(outcomes.asked).toBeLessThan(outcomes.same / 3)
})

// A day of "Online Retail" (Chen, Sain and Guo, 2012; UCI Machine Learning Repository).
const day = path.join(process.env.WAYBILL_TEST_DATA ?? '', '2011-04-15.csv')

describe.skipIf(!existsSync(day))('a real day (skipped unless WAYBILL_TEST_DATA is set)', () => {
  const variations = Object.entries(CHOICES).flatMap(([name, values]) =>
    values.slice(1).map((value) => ({ [name]: value })),
  )
  it.each(variations)('saved with %j', async (variation) => {
    const clean = readFileSync(day)
    const sales = parse(clean, { from: 2 }).map(([order, sku, name, quantity, time, price]) => ({
      order,
      sku,
      name,
      quantity: Number(quantity),
      time,
      price,
    }))
    const expected = await readOrderSummaries(clean)
    expect(expected).toHaveLength(56)
    expect(await readOrderSummaries(await save(sales, { ...DEFAULTS, ...variation }))).toEqual(expected)
  })
})

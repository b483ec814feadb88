import { stringify } from 'csv-stringify/sync'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { ReadOptions } from '../index.ts'
import { readAll } from '../test/read.ts'

const read = (content: string | Uint8Array, options: ReadOptions = {}, chunkSize?: number) =>
  readAll(content, { currency: 'USD', ...options }, chunkSize)

const HEADER = 'Order,SKU,Quantity,Price'
const readColumn = (header: string, values: string[], options?: ReadOptions) =>
  read(
    [`${HEADER},${header}`, ...values.map((value, index) => `${index},A,1,1,"${value}"`)].join('\n'),
    options,
  )

describe('the same order, saved in different ways', () => {
  it.each([
    ['plain', 'Order,SKU,Quantity,Price\n7,Ä1,2,1234.5'],
    [
      'with a byte-order mark and CRLF',
      '\ufeffORDER NUMBER, stock_code ,Qty,Unit-Price\r\n7, Ä1 ,2.0,"1,234.50"\r\n',
    ],
    ['with CR', 'InvoiceNo,StockCode,Quantity,UnitPrice\r7,Ä1,2,1234.50\r'],
    ['with semicolons', 'sep=;\nOrder;SKU;Quantity;Price\n7;Ä1;2;1.234,50'],
    ['under a title', 'Sales, March\n\nOrder\tSKU\tQuantity\tPrice\n\t\t\t\n7\tÄ1\t2\t1 234,5\n'],
    ['in UTF-16', Buffer.from('\ufeffOrder,SKU,Quantity,Price\n7,Ä1,2,1234.5', 'utf16le')],
  ])('%s', async (_name, content) => {
    expect((await read(content, {}, 5)).orders).toMatchObject([
      { externalId: '7', lines: [{ skuId: 'Ä1', quantity: 2, unitPrice: '1234.5' }] },
    ])
  })
})

it('numbers rows as a spreadsheet does', async () => {
  const { problems, rowCount } = await read(
    `sep=,\nTitle\n${HEADER},Note\n1,A,1,1,"two\nlines"\n\n2,A,x,1,\n,A,1,1,\n3,A,1,1,a,b`,
  )
  expect([rowCount, problems]).toEqual([4, ['5 NOT_A_NUMBER', '6 VALUE_MISSING', '7 ROW_MALFORMED']])
})

it('treats C-numbers as credit notes in a column of invoices, or with a negative quantity', async () => {
  expect((await read('Invoice,SKU,Quantity,Price\nC1,A,1,1\nCA2,A,1,1')).problems).toEqual(['2 CREDIT_NOTE'])
  expect((await read(`${HEADER}\nC1,A,1,1\nC2,A,-1,1\n3,A,1,-1\n3,A,0,1`)).problems).toEqual([
    '3 CREDIT_NOTE',
    '4 NEGATIVE_PRICE',
    '5 ZERO_QUANTITY',
  ])
})

it('fails codes that a spreadsheet has rounded', async () => {
  expect((await read(`${HEADER}\n1.23457E+12,A,1,1\n2,5.01234E+12,1,1`)).problems).toEqual([
    '2 VALUE_ROUNDED',
    '3 VALUE_ROUNDED',
  ])
})

it('fails an order whose rows disagree', async () => {
  expect((await read(`${HEADER},Currency\n1,A,1,1,USD\n1,B,1,1,EUR`)).problems).toEqual([
    '3 ROWS_DISAGREE',
    '2 ORDER_INCOMPLETE',
  ])
})

describe('dates', () => {
  const readDates = async (values: string[], options?: ReadOptions) =>
    (await readColumn('Date', values, options)).orders.map(({ placedAt }) => placedAt)

  it('are in the given zone, summer time included, unless they have an offset', async () => {
    expect(
      await readDates(
        ['2011-01-15 09:00:00', '2011-07-15 09:00', '2011-07-15', '2025-12-06 10:37:33 -0500'],
        {
          timeZone: 'Europe/London',
        },
      ),
    ).toEqual([
      '2011-01-15T09:00:00.000Z',
      '2011-07-15T08:00:00.000Z',
      '2011-07-14T23:00:00.000Z',
      '2025-12-06T15:37:33.000Z',
    ])
  })

  it('take their order from the whole column', async () => {
    expect((await readDates(['03/04/2026', '13/04/2026']))[0]).toBe('2026-04-03T00:00:00.000Z')
    expect((await readDates(['3/4/26 12:05 AM', '4/13/26']))[0]).toBe('2026-03-04T00:05:00.000Z')
  })

  it.each([[['03/04/2026']], [['03/04/2026', '13/04/2026', '04/13/2026']]])(
    'are rejected as %j',
    async (values) => {
      await expect(readDates(values)).rejects.toMatchObject({ option: 'dateOrder' })
    },
  )

  it.each(['2026-02-30', '2026-13-01', '2026-01-01 24:00', 'soon', '46023'])(
    'do not include %s',
    async (value) => {
      expect((await readColumn('Date', [value])).problems).toEqual(['2 NOT_A_DATE'])
    },
  )
})

describe('numbers', () => {
  const readPrices = async (separator: string, values: string[]) =>
    (
      await read(
        [HEADER.split(','), ...values.map((value, index) => [index, 'A', 1, `"${value}"`])]
          .map((row) => row.join(separator))
          .join('\n'),
      )
    ).entries.map(({ snapshot }) => snapshot?.lines[0].unitPrice)

  it('take their decimal mark from the whole file', async () => {
    expect(await readPrices(';', ['1.234', '2,50'])).toEqual(['1234', '2.5'])
    expect(await readPrices(';', ['1.234', '2.50'])).toEqual(['1.234', '2.5'])
    expect(await readPrices(',', ['1.234'])).toEqual(['1.234'])
    expect(await readPrices(',', ['2.50', '3.50', '2,50', '1e3', '12abc'])).toEqual([
      '2.5',
      '3.5',
      undefined,
      undefined,
      undefined,
    ])
  })

  it.each([
    [';', ['1.234']],
    [',', ['1,234']],
    [';', ['1.234', '2,50', '2.50']],
  ])('are rejected with %s as %j', async (separator, values) => {
    await expect(readPrices(separator, values)).rejects.toMatchObject({ option: 'decimalMark' })
  })
})

it('recognizes countries by code and by name', async () => {
  const { orders } = await readColumn('Country', [
    'de',
    'United Kingdom',
    'UK',
    'RSA',
    'USA',
    'Österreich',
    'Hong Kong',
    'Czech Republic',
    'Unspecified',
  ])
  expect(orders.map(({ address }) => address?.country)).toEqual([
    'DE',
    'GB',
    'GB',
    'ZA',
    'US',
    'AT',
    'HK',
    'CZ',
    undefined,
  ])
})

it.each([
  ['\n \n', /empty/],
  [HEADER, /no rows/],
  [`${HEADER}\n1,A,1,1\n2,"B,1,1\n`, /Row 3 never ends/],
  [Buffer.from(`\xef\xbb\xbf${HEADER}\n1,\xc4,1,1`, 'latin1'), /UTF-8/],
  [`${HEADER},Price\n1,A,1,1,2`, /Two columns/],
  ['Order,SKU,Price\n1,A,1', /no quantity column/],
  ['SKU,Quantity\nA,1', /kind to stock/],
])('rejects a file and names the cause (%#)', async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause)
})

it('returns every row once and each order complete, for any row order and memory limit', async () => {
  const name = fc
    .string({ unit: fc.constantFrom(...'a",;\n\t é杯😀'), maxLength: 8 })
    .map((text) => `x${text}x`)
  const rows = fc.array(fc.tuple(fc.nat(6), name, fc.integer({ min: 1, max: 99 })), {
    minLength: 1,
    maxLength: 30,
  })
  await fc.assert(
    fc.asyncProperty(
      rows,
      fc.constantFrom(',', ';', '\t'),
      fc.integer({ min: 1, max: 12 }),
      async (lines, delimiter, rowsInMemory) => {
        const table = [
          ['Order', 'Description', 'Quantity', 'SKU', 'Price'],
          ...lines.map((line) => [...line, 'A', 1]),
        ]
        const { orders, entries } = await read(stringify(table, { delimiter }), { rowsInMemory }, 97)
        expect(new Set(orders.map(({ externalId }) => externalId)).size).toBe(orders.length)
        const found = entries.flatMap(({ snapshot, lineRows }) =>
          snapshot.lines.map((line, index) => [
            lineRows[index].number,
            Number(snapshot.externalId),
            line.name,
            line.quantity,
          ]),
        )
        expect(found.sort((a, b) => a[0] - b[0])).toEqual(lines.map((line, index) => [index + 2, ...line]))
      },
    ),
    { seed: 7, numRuns: 100 },
  )
})

it.each([
  'Jul-13-26',
  '13-Jul-26',
  '13. Juli 2026',
  'Monday, July 13th, 2026',
  '2026年7月13日',
  '20260713',
  'Jul 12, 2026 5:00 PM PDT',
])('reads the date %s', async (value) => {
  expect((await readColumn('Date', [value])).orders[0].placedAt).toBe('2026-07-13T00:00:00.000Z')
})

describe('currencies', () => {
  const readPrice = (text: string, options: ReadOptions = {}, header = HEADER) =>
    readAll(`${header}\n1,A,1,"${text}"`, options)

  it.each([
    ['£2.50', {}, HEADER, 'GBP'],
    ['2,50 €', { currency: 'USD' }, HEADER, 'EUR'],
    ['２．５０元', { currency: 'CNY' }, HEADER, 'CNY'],
    ['AU $2.50', {}, HEADER, 'AUD'],
    ['$2.50', { currency: 'CAD' }, HEADER, 'CAD'],
    ['2.50', {}, `${HEADER} (CHF)`, 'CHF'],
  ])('come from the symbol: %s', async (text, options, header, currency) => {
    expect((await readPrice(text, options, header)).orders).toMatchObject([
      { currency, lines: [{ unitPrice: '2.5' }] },
    ])
  })

  it.each([
    ['$2.50', {}],
    ['¥250', {}],
    ['$2.50', { currency: 'EUR' }],
  ])('require the currency option when the symbol is ambiguous: %s', async (text, options) => {
    await expect(readPrice(text, options)).rejects.toMatchObject({ option: 'currency', samples: [{ text }] })
  })

  it('fail an order whose symbol does not match its currency', async () => {
    expect((await read(`${HEADER},Currency\n1,A,1,£2,USD`)).problems).toEqual(['2 CURRENCY_DIFFERS'])
  })
})

it('skips totals, comments and repeated headers, but fails a row that has only an order number', async () => {
  const { problems } = await read(`${HEADER}\n1,A,1,1\n${HEADER}\n1002\nTotal,,5,1.234\nPrinted by the shop`)
  expect(problems).toEqual(['3 NOT_A_DATA_ROW', '4 VALUE_MISSING', '5 TOTAL_ROW', '6 NOT_A_DATA_ROW'])
})

it('fails the last order of a file that is cut off in a row', async () => {
  const rows = [1, 2, 3, 4, 5].map((order) => `${order},A,1,19.99,USD`)
  expect((await read([`${HEADER},Currency`, ...rows, '6,A,1,1'].join('\n'))).problems).toEqual([
    '7 ROW_MALFORMED',
  ])
})

it("takes a line's total where there is no unit price, and a saved mapping where none is given", async () => {
  const findSavedMapping = (header: readonly string[]) =>
    header[0] === 'Nr' ? { externalId: 'Nr', quantity: 'Stück', lineTotal: 'Betrag' } : undefined
  expect(
    (await read('Verkäufe\nNr,SKU,Stück,Betrag\n1,A,3,10.00', { findSavedMapping })).orders,
  ).toMatchObject([{ lines: [{ unitPrice: '3.3333', lineTotal: '10' }] }])
})

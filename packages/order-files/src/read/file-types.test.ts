import { gzipSync } from 'node:zlib'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { FileTooLargeError, readOrderFile } from '../index.ts'
import { readAll, createSource } from '../test/read.ts'
import { buildWorkbook, zip } from '../test/workbook.ts'

const HEADER = ['Order', 'SKU', 'Quantity', 'Price', 'Date']
const CSV = 'Order,SKU,Quantity,Price,Description\n1,A,1,1,'
const USD = { currency: 'USD' }

describe('a workbook', () => {
  it.each([false, true])(
    'gives codes, amounts and dates as its cells show them (1904: %s)',
    async (date1904) => {
      const rows = [
        HEADER,
        [
          536365,
          { number: 17, format: '0000' },
          2,
          { number: 0.1 + 0.2, format: '#,##0.00\\ [$€-407]' },
          new Date('2026-03-04T09:30:00Z'),
        ],
        [],
        [2, 1.23456789012346e18, 1, '1,50 €'],
        [3, '#N/A', 1, 1],
      ]
      const { orders, problems } = await readAll(
        await buildWorkbook({ Notes: [['Read me']], Sales: rows }, { date1904 }),
        { timeZone: 'Europe/Berlin' },
      )
      expect(orders).toMatchObject([
        {
          externalId: '536365',
          currency: 'EUR',
          placedAt: '2026-03-04T08:30:00.000Z',
          lines: [{ skuId: '0017', unitPrice: '0.3' }],
        },
      ])
      expect(problems).toEqual(['4 VALUE_ROUNDED', '5 VALUE_INVALID'])
    },
  )

  it('requires the sheet option when several sheets match', async () => {
    const content = await buildWorkbook({ May: [HEADER, [1, 'A', 1, 1]], June: [HEADER, [2, 'A', 1, 1]] })
    await expect(readAll(content, USD)).rejects.toMatchObject({
      option: 'sheet',
      samples: [{ choice: 'May' }, { choice: 'June' }],
    })
    expect((await readAll(content, { ...USD, sheet: 'June' })).orders).toMatchObject([{ externalId: '2' }])
  })

  it('is rejected when a spreadsheet has converted half of its dates', async () => {
    const content = await buildWorkbook({
      Sales: [HEADER, [1, 'A', 1, 1, new Date('2026-04-03')], [2, 'A', 1, 1, '03/25/2026']],
    })
    await expect(readAll(content, USD)).rejects.toThrow(/swapped/)
  })
})

it.each([
  [
    'a truncated workbook',
    async () => (await buildWorkbook({ Sales: [HEADER, [1, 'A', 1, 1]] })).subarray(0, -40),
    /xlsx\/zip file is cut off/,
  ],
  ['a truncated gzip', () => gzipSync(CSV).subarray(0, -6), /gzip file is cut off/],
  ['a PDF', () => '%PDF-1.7', /PDF files cannot/],
  ['an old workbook', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /xls/],
  ['a web page', () => '<!DOCTYPE html>', /HTML/],
  ['a zip of two files', () => zip({ a: CSV, b: CSV }), /zip of one table/],
  ['a program', () => Buffer.from('7f454c460000000002000000', 'hex').fill(0, 4), /neither text/],
  ['a truncated NDJSON export', () => '{"items":[]}\n{"id":', /Line 2/],
])('says what is wrong with %s', async (_name, make, cause) => {
  await expect(readAll(await make(), USD)).rejects.toThrow(cause)
})

it('stops inflating at the limit, whatever follows', async () => {
  const member = gzipSync(Buffer.alloc(1 << 20, 'a'))
  let served = 0
  const endless = {
    size: member.length * 100_000,
    async *read(start: number, end: number) {
      for (let at = start; at < end; at += member.length, served++) yield member
    },
  }
  await expect(readOrderFile(endless)).rejects.toThrow('unpacks to more than 200 MiB')
  expect(served).toBeLessThan(400)
})

it('applies the limit to a zip, even when it understates its size', async () => {
  const content = await zip({ 'orders.csv': CSV.padEnd(2 << 20, 'a') })
  await expect(readAll(content, { limit: 1 << 20 })).rejects.toBeInstanceOf(FileTooLargeError)
  content.writeUInt32LE(100, content.lastIndexOf('PK\x01\x02') + 24)
  await expect(readAll(content, { limit: 1 << 20 })).rejects.toThrow(/damaged/)
})

it('passes on a read error instead of reporting a corrupt file', async () => {
  for (const content of [gzipSync(CSV), await zip({ a: CSV })]) {
    const { size, read } = createSource(content)
    const failing = async function* (start: number, end: number) {
      if (end > 64) throw new Error('The database is unavailable')
      yield* read(start, end)
    }
    await expect(readOrderFile({ size, read: failing })).rejects.toThrow('The database is unavailable')
  }
})

describe('text that is not UTF-8', () => {
  const readLineName = async (text: string, encoding: string, options = {}) =>
    (await readAll(iconv.encode(CSV + text, encoding), { ...USD, ...options })).orders[0].lines[0].name

  it.each([
    ['Müller', 'windows-1252'],
    ['Größe 5 €', 'windows-1252'],
    ['Müller', 'gb18030'],
    ['搪瓷杯 蓝色', 'gb18030'],
  ])('is read as it was written: %s in %s', async (text, encoding) => {
    expect(await readLineName(text, encoding)).toBe(text)
  })

  it.each([
    ['ほうろうのマグ', 'shift_jis'],
    ['Эмалированная кружка', 'windows-1251'],
    ['Łódź', 'windows-1250'],
    ['Müller', 'macintosh'],
  ])(
    'requires the encoding option, and offers the correct text as a sample: %s in %s',
    async (text, encoding) => {
      await expect(readLineName(text, encoding)).rejects.toMatchObject({
        option: 'encoding',
        samples: expect.arrayContaining([{ text, choice: encoding }]),
      })
      expect(await readLineName(text, encoding, { encoding })).toBe(text)
    },
  )
})

it.each([
  ['Cyrillic', '\xd1\xf2\xee\xeb'],
  ['Hangul', '\xb0\xa1\xb9\xe6'],
])('asks for the encoding of %s that would also read as Chinese', async (_script, bytes) => {
  const content = Buffer.from(`Order,SKU,Quantity,Price,Description\n1,A,1,1,${bytes}`, 'latin1')
  await expect(readAll(content, { currency: 'USD' })).rejects.toMatchObject({ option: 'encoding' })
})

import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { EndlessRecord, RecordCutter } from './records.ts'

function outcome(read: () => string[][]) {
  try {
    return read()
  } catch {
    return 'refused'
  }
}

it('cuts any text as csv-parse does, wherever the pieces part', () => {
  const piece = fc.string({
    unit: fc.constantFrom('a', 'é', ' ', ',', ';', '"', '"', '\r', '\n'),
    maxLength: 8,
  })
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 5 }),
      fc.constantFrom(',', ';'),
      fc.boolean(),
      (pieces, delimiter, quoting) => {
        const cutter = new RecordCutter(delimiter, quoting)
        const options = {
          record_delimiter: ['\r\n', '\n', '\r'],
          relax_column_count: true,
          relax_quotes: true,
        }
        expect(outcome(() => [...pieces, undefined].flatMap((each) => cutter.take(each)))).toEqual(
          outcome(() => parse(pieces.join(''), { ...options, delimiter, quote: quoting && '"' })),
        )
      },
    ),
    { seed: 1, numRuns: 20_000 },
  )
})

it.each(['"', ''])('gives up on a record of over a mebibyte that starts with %j', (start) => {
  const cutter = new RecordCutter(',', true)
  const pieces = [start, ...Array(20).fill('a'.repeat(65_536))]
  expect(() => pieces.forEach((piece) => cutter.take(piece))).toThrow(EndlessRecord)
})

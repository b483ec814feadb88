import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { UnterminatedRecordError, RecordParser } from './records.ts'

function tryParse(read: () => string[][]) {
  try {
    return read()
  } catch {
    return 'error'
  }
}

it('parses any text as csv-parse does, wherever it is split into chunks', () => {
  const chunk = fc.string({
    unit: fc.constantFrom('a', 'é', ' ', ',', ';', '"', '"', '\r', '\n'),
    maxLength: 8,
  })
  fc.assert(
    fc.property(
      fc.array(chunk, { maxLength: 5 }),
      fc.constantFrom(',', ';'),
      fc.boolean(),
      (chunks, delimiter, quoting) => {
        const parser = new RecordParser(delimiter, quoting)
        const options = {
          record_delimiter: ['\r\n', '\n', '\r'],
          relax_column_count: true,
          relax_quotes: true,
        }
        expect(tryParse(() => [...chunks, undefined].flatMap((each) => parser.parse(each)))).toEqual(
          tryParse(() => parse(chunks.join(''), { ...options, delimiter, quote: quoting && '"' })),
        )
      },
    ),
    { seed: 1, numRuns: 20_000 },
  )
})

it.each(['"', ''])('rejects a record of over a mebibyte that starts with %j', (start) => {
  const parser = new RecordParser(',', true)
  const chunks = [start, ...Array(20).fill('a'.repeat(65_536))]
  expect(() => chunks.forEach((chunk) => parser.parse(chunk))).toThrow(UnterminatedRecordError)
})

import { expect, it } from 'vitest'
import { formatCsvText, unescapeFormula } from './csv-text.ts'

const parseField = (field: string) =>
  field.startsWith('"') ? field.slice(1, -1).replaceAll('""', '"') : field

it.each([
  '=1+1',
  '＝1+1',
  ' =1+1',
  '\n=1+1',
  '\u3000＋1',
  '\u200b@A1',
  '\u0001-A1',
  '\tx',
  '="0017"',
  "'=1",
  "''-5",
])('escapes %j, and restores it', (text) => {
  const field = parseField(formatCsvText(text))
  expect([field, unescapeFormula(field)]).toEqual([`'${text}`, text])
})

it.each(['', 'a=1', "'t Hooft", "'0017", '-5.00', ' x'])('leaves %j as it is', (text) => {
  expect([formatCsvText(text), unescapeFormula(text)]).toEqual([text, text])
})

it('restores a negative number that another program has escaped', () => {
  expect(unescapeFormula("'-5")).toBe('-5')
})

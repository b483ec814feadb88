import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { drawChart } from './chart.ts'
import { insertResults } from './report.ts'

const options = { warmUp: 1, rounds: 3, slowRounds: 1, delay: 50 }
const document = readFileSync(new URL('../../../docs/rpc-vs-rest.md', import.meta.url), 'utf8')

it("replaces earlier results and keeps the document's prose", () => {
  const twice = insertResults(
    insertResults(document, 'OLD', 'a machine', options),
    'NEW',
    'a machine',
    options,
  )
  expect(twice).toBe(insertResults(document, 'NEW', 'a machine', options))
  const prose = (text: string) => text.replace(/<!-- bench:styles -->[^]*<!-- \/bench:styles -->/, '')
  expect(prose(twice)).toBe(prose(document))
})

it('rejects a document without markers', () => {
  expect(() => insertResults('# Notes', '', '', options)).toThrow('lacks the markers')
})

it('draws bars in proportion, and none for a missing figure', () => {
  const rows = [4, 1, undefined].map((value) => ({ label: 'REST', style: 'rest', values: [value] }))
  const svg = drawChart({ title: 'Trips', columns: [{ title: 'Trips', format: String }], groups: [{ rows }] })
  const lengths = [...svg.matchAll(/<rect class="rest".* width="(\d+)"/g)].map(([, width]) => Number(width))
  expect(lengths).toEqual([lengths[0], lengths[0] / 4])
})

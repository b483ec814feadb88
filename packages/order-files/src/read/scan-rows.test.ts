import { expect, it } from 'vitest'
import { FileError } from '../errors.ts'
import { createSource } from '../test/read.ts'
import { scanRows } from './scan-rows.ts'

async function scan(content: string, options = {}) {
  const rows = []
  for await (const page of scanRows(createSource(content), options)) rows.push(...page)
  return rows
}

it("gives every row, valid or not, with its order's number", async () => {
  const rows = await scan('For Ann\nBeleg;SKU;Quantity;Price\n7;A;x;1\n;B;7;7', {
    mapping: { externalId: 'Beleg' },
  })
  expect(rows.slice(2).map(({ externalId }) => externalId)).toEqual(['7', null])
  expect(rows[0].cells).toEqual(['For Ann'])
})

it('gives the text of a file whose columns are unknown', async () => {
  expect(await scan('7;Ann Lee')).toMatchObject([{ cells: ['7;Ann Lee'], externalId: null }])
})

it('rejects what is no table', async () => {
  await expect(scan('%PDF-1.7')).rejects.toThrow(FileError)
})

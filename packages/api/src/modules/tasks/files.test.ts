import { randomBytes } from 'node:crypto'
import { buffer } from 'node:stream/consumers'
import { connect } from '@waybill/db'
import { migratedDatabase } from '@waybill/testing/database'
import { afterAll, expect, it } from 'vitest'
import { readFile, storeFile } from './files.ts'

const database = connect(await migratedDatabase())
afterAll(() => database.$disconnect())

const MIB = 2 ** 20
const content = randomBytes(2 * MIB + 100)

await database.task.create({
  data: { id: 'tsk_1', type: 'EXPORT', kind: 'stock', options: {}, language: 'en', actor: {} },
})
await storeFile(database, { taskId: 'tsk_1', role: 'RESULT', name: 'stock.csv', type: 'text/csv' }, [
  content.subarray(0, 7),
  content.subarray(7),
])
const file = await database.taskFile.findFirstOrThrow()

it.each([
  [0, content.length],
  [MIB - 1, MIB + 1],
  [MIB, 2 * MIB],
  [2 * MIB + 99, content.length],
])('reads the bytes from %i to %i, across its chunks', async (start, end) => {
  expect((await buffer(readFile(database, file, start, end))).equals(content.subarray(start, end))).toBe(true)
})

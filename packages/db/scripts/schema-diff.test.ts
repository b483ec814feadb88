import path from 'node:path'
import { emptyDatabase } from '@waybill/testing/database'
import { expect, it } from 'vitest'
import { migrate } from '../src/migrate.ts'
import { diffSchema } from './schema-diff.ts'

const PRISMA = path.resolve(import.meta.dirname, '../../../prisma')

it('finds no difference between the migrations and the Prisma schema', async () => {
  const url = await emptyDatabase()
  await migrate(url, path.join(PRISMA, 'migrations'))
  expect(await diffSchema(url, PRISMA)).toBeNull()
})

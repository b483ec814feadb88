import { cpSync, appendFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { createTempFolder } from '@waybill/testing/command'
import { emptyDatabase, sql } from '@waybill/testing/database'
import { expect, it } from 'vitest'
import { migrate } from './migrate.ts'

const MIGRATIONS = path.resolve(import.meta.dirname, '../../../prisma/migrations')

function copyMigrationsWith(extraSql: string) {
  const folder = createTempFolder()
  cpSync(MIGRATIONS, folder, { recursive: true })
  mkdirSync(path.join(folder, '99990101000000_later'))
  writeFileSync(path.join(folder, '99990101000000_later/migration.sql'), extraSql)
  return folder
}

it('applies the migrations, and has nothing to do the second time', async () => {
  const url = await emptyDatabase()
  expect(await migrate(url, MIGRATIONS)).not.toEqual([])
  expect(await migrate(url, MIGRATIONS)).toEqual([])
})

it('leaves nothing of a migration that fails', async () => {
  const url = await emptyDatabase()
  await expect(migrate(url, copyMigrationsWith('CREATE TABLE half (a int); SELECT 1/0'))).rejects.toThrow(
    'could not be migrated: division by zero',
  )
  expect(await sql(url, "SELECT to_regclass('half') AS found")).toEqual([{ found: null }])
  expect(await migrate(url, MIGRATIONS)).toEqual([])
})

it('rejects a newer database, and an edited migration', async () => {
  const [url, newer] = [await emptyDatabase(), copyMigrationsWith('SELECT 1')]
  await migrate(url, newer)
  await expect(migrate(url, MIGRATIONS)).rejects.toThrow('upgrade Waybill')
  appendFileSync(path.join(newer, readdirSync(newer).sort()[0], 'migration.sql'), '\n')
  await expect(migrate(url, newer)).rejects.toThrow('was changed after')
})

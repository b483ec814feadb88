// Writes the migration that brings the existing migrations up to the Prisma schema, with no download.
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { leaseEmbeddedPostgres } from '../src/embedded/lease.ts'
import { migrate } from '../src/migrate.ts'
import { diffSchema } from './schema-diff.ts'

const name = process.argv[2]
if (!name || !/^[a-z0-9_]+$/.test(name)) {
  console.error('Name the migration in snake case: npm run db:migration -- add_shipments')
  process.exit(1)
}

const prisma = fileURLToPath(new URL('../../../prisma', import.meta.url))
const tempDir = await mkdtemp(path.join(os.tmpdir(), 'waybill-shadow-'))
const postgres = await leaseEmbeddedPostgres(tempDir)
try {
  await migrate(postgres.url, path.join(prisma, 'migrations'))
  const sql = await diffSchema(postgres.url, prisma)
  if (sql === null) {
    console.log('The migrations already match the schema.')
  } else {
    const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14)
    const folder = path.join(prisma, 'migrations', `${stamp}_${name}`)
    await mkdir(folder)
    await writeFile(path.join(folder, 'migration.sql'), sql)
    console.log(`Wrote ${folder}`)
  }
} finally {
  await postgres.release()
  await rm(tempDir, { recursive: true })
}

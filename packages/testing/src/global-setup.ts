import { mkdtemp, rm } from 'node:fs/promises'
import os from 'node:os'
import path from 'node:path'
import { leaseEmbeddedPostgres, migrate } from '@waybill/db'
import pg from 'pg'
import type { TestProject } from 'vitest/node'

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl: string
    migratedTemplate: string
  }
}

const MIGRATIONS = path.resolve(import.meta.dirname, '../../../prisma/migrations')
const TEMPLATE = 'migrated'

/** One real PostgreSQL for the run. Each test file makes a database of its own in it. */
export default async function setup(project: TestProject) {
  if (!process.env.WAYBILL_TEST_DATA)
    console.warn('WAYBILL_TEST_DATA is not set: the tests on real days are skipped.')
  const folder = await mkdtemp(path.join(os.tmpdir(), 'waybill-test-'))
  const postgres = await leaseEmbeddedPostgres(folder)

  const client = new pg.Client(postgres.url)
  await client.connect()
  // Nothing here has to survive a power cut. The tests of crashes start servers of their own.
  await client.query('ALTER SYSTEM SET fsync = off')
  await client.query('SELECT pg_reload_conf()')
  await client.query(`CREATE DATABASE ${TEMPLATE}`)
  await client.end()
  await migrate(new URL(TEMPLATE, postgres.url).href, MIGRATIONS)

  project.provide('postgresUrl', postgres.url)
  project.provide('migratedTemplate', TEMPLATE)
  return async () => {
    await postgres.release()
    await rm(folder, { recursive: true })
  }
}

import { mkdtemp, rm } from 'node:fs/promises'
import os from 'node:os'
import path from 'node:path'
import { leaseEmbeddedPostgres } from '@waybill/db'
import type { TestProject } from 'vitest/node'

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl: string
  }
}

/** One real PostgreSQL for the run. Each test file makes a database of its own in it. */
export default async function setup(project: TestProject) {
  if (!process.env.WAYBILL_TEST_DATA)
    console.warn('WAYBILL_TEST_DATA is not set: the tests on real days are skipped.')
  const folder = await mkdtemp(path.join(os.tmpdir(), 'waybill-test-'))
  const postgres = await leaseEmbeddedPostgres(folder)
  project.provide('postgresUrl', postgres.url)
  return async () => {
    await postgres.release()
    await rm(folder, { recursive: true })
  }
}

// These fail when graphile-worker no longer keeps its jobs as jobs.ts expects.
import { migratedDatabase } from '@waybill/testing/database'
import pg from 'pg'
import { afterAll, expect, it } from 'vitest'
import { listPendingJobs, replaceJobs } from './jobs.ts'

const client = new pg.Client(await migratedDatabase())
await client.connect()
await client.query("SET TimeZone = 'UTC'")
afterAll(() => client.end())

const createJob = (taskId: string) => ({
  name: 'import',
  payload: { taskId },
  runAt: '2030-01-31 09:30:00+00',
})

it('lists pending jobs with their payloads', async () => {
  await replaceJobs(client, [createJob('first'), createJob('second')])
  expect(await listPendingJobs(client)).toEqual([createJob('first'), createJob('second')])
})

it('replaces every job, also one that a killed worker has left locked', async () => {
  await replaceJobs(client, [createJob('locked')])
  await client.query("UPDATE graphile_worker._private_jobs SET locked_by = 'killed', locked_at = now()")
  await replaceJobs(client, [createJob('restored')])
  expect(await listPendingJobs(client)).toEqual([createJob('restored')])
})

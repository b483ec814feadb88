import { appRouter, checkConsistency, CLI_CALLER } from '@waybill/api'
import { createLog, readSettings, startService } from '@waybill/server'
import { afterAll, expect } from 'vitest'
import { Caller } from './caller.ts'
import { migratedDatabase } from './database.ts'

export const SECRET = 'a secret for tests only'
export const PASSWORD = 'correct horse battery'

/** The real service on a new database, without the console's pages. After the file, `waybill check` must hold. */
export async function startWaybill(env: Record<string, string> = {}) {
  const databaseUrl = await migratedDatabase()
  const logged: Record<string, unknown>[] = []
  const service = await startService(
    readSettings({
      PORT: '0',
      DATABASE_URL: databaseUrl,
      WAYBILL_SECRET: SECRET,
      WAYBILL_ADDRESS_RATE_LIMIT: 'none',
      ...env,
    }),
    createLog({ write: (line) => void logged.push(JSON.parse(line)) }),
    () => ({ handle: (_req, res) => void res.writeHead(404).end() }),
  )
  const {
    url,
    installation: { database },
  } = service
  const admin = appRouter.createCaller({
    database,
    secret: SECRET,
    caller: CLI_CALLER,
    requestId: 'test',
    language: 'en',
    responseHeaders: {},
  })
  const anonymous = new Caller(url)

  async function client(scopes: string[], more = {}) {
    const made = await admin.clients.create({ name: 'Test client', scopes, rateLimit: 'none', ...more })
    return Object.assign(Caller.withKey(url, made.key), { made })
  }

  async function signIn(email: string, password = PASSWORD) {
    const { status, headers } = await anonymous
      .with({ origin: url })
      .post('/api/auth/sign-in/email', { email, password })
    return status === 200
      ? new Caller(url, { cookie: headers.getSetCookie()[0].split(';')[0], origin: url })
      : status
  }

  let people = 0
  async function signInAs(role: string) {
    const { email } = await admin.users.create({
      name: `The ${role}`,
      email: `${role}${++people}@example.com`,
      password: PASSWORD,
      role,
    })
    return (await signIn(email)) as Caller
  }

  async function expectConsistent() {
    expect((await checkConsistency(database)).checks.flatMap(({ faults }) => faults)).toEqual([])
  }

  afterAll(() => expectConsistent().finally(service.stop))
  return {
    ...service,
    database,
    databaseUrl,
    logged,
    admin,
    anonymous,
    api: await client(['*']),
    client,
    signInAs,
    signIn,
    expectConsistent,
  }
}

export const times = <Result>(count: number, work: (index: number) => Promise<Result>) =>
  Promise.all(Array.from({ length: count }, (_, index) => work(index)))

/** How many responses had each status. */
export function countByStatus(responses: { status: number }[]) {
  const counts: Record<number, number> = {}
  for (const { status } of responses) counts[status] = (counts[status] ?? 0) + 1
  return counts
}

import { Prisma } from '@waybill/db'
import type { Caller } from '@waybill/testing/caller'
import { startReceiver } from '@waybill/testing/receiver'
import { countByStatus, PASSWORD, startWaybill, times } from '@waybill/testing/waybill'
import pg from 'pg'
import { describe, expect, it, onTestFinished } from 'vitest'

const { admin, anonymous, database, databaseUrl, signIn, signInAs } = await startWaybill()
const owner = await signInAs('owner')
const NEW_PASSWORD = 'another long password'

let guests = 0
const join = ({ token }) =>
  anonymous.post('/api/trpc/invitations.accept', {
    token,
    email: `guest${++guests}@example.com`,
    name: 'Guest',
    password: PASSWORD,
  })
const setPassword = ({ token }, password = NEW_PASSWORD) =>
  anonymous.post('/api/trpc/passwordLinks.accept', { token, password })
const getId = async (caller: Caller) => (await caller.read('/me')).id
const invite = (caller: Caller) => caller.trpc.invitations.create.mutate({ role: 'owner' })
const createLink = async (caller: Caller, person: Caller) =>
  caller.trpc.passwordLinks.create.mutate({ userId: await getId(person) })

/** Starts each call once the one before waits for the users' lock, and then lets them all run in that order. */
async function runInOrder(...calls: (() => Promise<unknown>)[]) {
  const blocker = new pg.Client(databaseUrl)
  await blocker.connect()
  onTestFinished(() => blocker.end())
  await blocker.query('BEGIN; LOCK TABLE users IN SHARE MODE')
  const waiting = `SELECT FROM pg_locks WHERE relation = 'users'::regclass AND NOT granted
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`
  const started = []
  for (const call of calls) {
    started.push(call())
    await expect
      .poll(async () => (await blocker.query(waiting)).rowCount, { timeout: 20_000 })
      .toBe(started.length)
  }
  await blocker.query('COMMIT')
  return Promise.all(started)
}

describe.each([
  ['removed', 401, (id: string) => owner.trpc.users.remove.mutate({ id })],
  ['given a lower role', 403, (id: string) => owner.trpc.users.changeRole.mutate({ id, role: 'operator' })],
])('an owner who is %s', (_how, refusal, endOwnership) => {
  it("loses the links that they made, and nobody else's", async () => {
    const second = await signInAs('owner')
    const [invitation, passwordLink] = [await invite(second), await createLink(second, owner)]
    const kept = await invite(owner)
    await endOwnership(await getId(second))
    expect((await join(invitation)).body.error.data.problem.code).toBe('INVITATION_INVALID')
    expect((await setPassword(passwordLink)).body.error.data.problem.code).toBe('PASSWORD_LINK_INVALID')
    expect(await admin.invitations.list()).toMatchObject([
      { id: kept.id, createdBy: { id: await getId(owner) } },
    ])
    expect((await join(kept)).status).toBe(200)
  })

  it('can neither use a link nor make a way back with requests that were already under way', async () => {
    const second = await signInAs('owner')
    const [invitation, passwordLink] = [await invite(second), await createLink(second, owner)]
    const [id, ownerId] = [await getId(second), await getId(owner)]
    const { url } = await startReceiver()
    const [, ...responses] = await runInOrder(
      () => endOwnership(id),
      () => join(invitation),
      () => setPassword(passwordLink),
      () => second.post('/api/trpc/invitations.create', { role: 'owner' }),
      () => second.post('/api/trpc/passwordLinks.create', { userId: ownerId }),
      () => second.post('/api/trpc/users.changeRole', { id, role: 'owner' }),
      () => second.post('/api/trpc/clients.create', { name: 'Way back', scopes: ['*'] }),
      () => second.post('/webhook-endpoints', { url, events: ['*'] }),
    )
    expect(responses.map(({ status }) => status)).toEqual([403, 403, ...Array(5).fill(refusal)])
  })
})

it('withdraws an invitation of unknown origin when any owner goes, but not when someone else does', async () => {
  const invitation = await invite(owner)
  await database.invitation.updateMany({ data: { createdBy: Prisma.DbNull } })
  await admin.users.remove({ id: await getId(await signInAs('viewer')) })
  await admin.users.changeRole({ id: await getId(owner), role: 'owner' })
  expect(await admin.invitations.list()).toMatchObject([{ id: invitation.id, createdBy: null }])
  await admin.users.remove({ id: await getId(await signInAs('owner')) })
  expect((await join(invitation)).status).toBe(403)
})

describe('a password link', () => {
  it('sets a password once, signs its person out everywhere and lifts a block on signing in', async () => {
    const person = await signInAs('viewer')
    const link = await createLink(owner, person)
    expect(await anonymous.trpc.passwordLinks.inspect.query({ token: link.token })).toMatchObject({
      email: link.email,
    })
    await signIn(link.email, 'not the password')
    await database.signInAttempt.updateMany({ data: { count: 100 } })
    expect((await setPassword(link, 'short')).status).toBe(400)
    expect((await person.get('/me')).status).toBe(200)

    expect(countByStatus(await times(3, () => setPassword(link)))).toEqual({ 200: 1, 403: 2 })
    expect((await person.get('/me')).status).toBe(401)
    expect(await signIn(link.email, PASSWORD)).toBe(401)
    expect((await (await signIn(link.email, NEW_PASSWORD)).get('/me')).status).toBe(200)
  })

  it('ends with a newer link, a new password, or its time', async () => {
    const person = await signInAs('viewer')
    const [replaced, expired] = [await createLink(owner, person), await createLink(owner, person)]
    expect((await setPassword(replaced)).status).toBe(403)
    await database.passwordLink.updateMany({ data: { expiresAt: new Date() } })
    expect((await setPassword(expired)).status).toBe(403)
    const outdated = await createLink(owner, person)
    await admin.users.resetPassword({ email: outdated.email, password: PASSWORD })
    expect((await setPassword(outdated)).status).toBe(403)
  })
})

import { Caller } from '@waybill/testing/caller'
import { PASSWORD, startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { url, admin, anonymous, database, signInAs, signIn } = await startWaybill()
const owner = await signInAs('owner')
const accept = (token: string, email: string) =>
  anonymous.post('/api/trpc/invitations.accept', { token, email, name: 'Staff', password: PASSWORD })

it('invites by a link that works once, then changes the role and removes the person at once', async () => {
  const { token } = await owner.trpc.invitations.create.mutate({ role: 'viewer' })
  expect(await anonymous.trpc.invitations.inspect.query({ token })).toMatchObject({ role: 'viewer' })
  const responses = await times(3, (index) => accept(token, `guest${index}@example.com`))
  expect(countByStatus(responses)).toEqual({ 200: 1, 403: 2 })

  const { id, email } = responses.find(({ status }) => status === 200)!.body.result.data
  const guest = (await signIn(email)) as Caller
  expect((await guest.post('/products', { name: 'X' })).status).toBe(403)
  await owner.trpc.users.changeRole.mutate({ id, role: 'operator' })
  expect((await guest.post('/products', { name: 'X' })).status).toBe(201)
  await owner.trpc.users.remove.mutate({ id })
  expect((await guest.get('/me')).status).toBe(401)
})

it('rejects an invitation for another address, a withdrawn one and an old one', async () => {
  const invite = () => owner.trpc.invitations.create.mutate({ role: 'owner', email: 'Named@example.com' })
  const [withdrawn, old] = [await invite(), await invite()]
  expect((await accept(old.token, 'other@example.com')).status).toBe(400)
  await owner.trpc.invitations.withdraw.mutate({ id: withdrawn.id })
  await database.invitation.updateMany({ data: { expiresAt: new Date() } })
  expect(
    countByStatus(await Promise.all([withdrawn, old].map(({ token }) => accept(token, 'named@example.com')))),
  ).toEqual({ 403: 2 })
})

it('keeps an owner, even when two step down at once', async () => {
  await signInAs('owner')
  const owners = (await admin.users.list()).filter(({ role }) => role === 'owner')
  const outcomes = await Promise.allSettled(
    owners.map(({ id }) => admin.users.changeRole({ id, role: 'viewer' })),
  )
  expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
  const last = (await admin.users.list()).find(({ role }) => role === 'owner')!
  await expect(admin.users.remove({ id: last.id })).rejects.toThrow('only owner')
})

it('allows ten wrong passwords, and then not even the right one', async () => {
  const { email } = await admin.users.create({
    name: 'Staff',
    email: 'target@example.com',
    password: PASSWORD,
    role: 'viewer',
  })
  const attempt = (password: string) =>
    anonymous.with({ origin: url }).post('/api/auth/sign-in/email', { email, password })
  expect(countByStatus(await times(12, () => attempt('not the password')))).toEqual({ 401: 10, 429: 2 })
  const { status, headers } = await attempt(PASSWORD)
  expect([status, Number(headers.get('retry-after')) > 800]).toEqual([429, true])
  await database.signInAttempt.updateMany({ data: { expiresAt: new Date() } })
  expect((await attempt(PASSWORD)).status).toBe(200)
})

import { Caller } from '@waybill/testing/caller'
import { countByStatus, PASSWORD, startWaybill, times } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { url, admin, anonymous, api, database, signIn, signInAs } = await startWaybill()
const NEW_PASSWORD = 'another long password'

const changePassword = (caller: Caller, more = {}) =>
  caller.post('/api/auth/change-password', { currentPassword: PASSWORD, newPassword: NEW_PASSWORD, ...more })
const getStatuses = (...callers: Caller[]) =>
  Promise.all(callers.map(async (caller) => (await caller.get('/me')).status))

async function signInTwice() {
  const here = await signInAs('viewer')
  const { id, email } = await here.trpc.account.get.query()
  return { id, email, here, elsewhere: (await signIn(email)) as Caller }
}

it('lets anyone who is signed in change their name, and nothing else', async () => {
  const viewer = await signInAs('viewer')
  await viewer.trpc.account.update.mutate({ name: 'Zoë' })
  for (const change of [{ name: ' ' }, { name: 'Zoë', role: 'owner' }])
    expect((await viewer.post('/api/trpc/account.update', change)).status).toBe(400)
  expect(await viewer.read('/me')).toMatchObject({ name: 'Zoë', role: 'viewer' })
  expect((await api.post('/api/trpc/account.update', { name: 'Key' })).status).toBe(403)
})

it.each([undefined, false, true])(
  'ends the other sessions and any link with a new password, when revokeOtherSessions is %s',
  async (revokeOtherSessions) => {
    const { id, email, here, elsewhere } = await signInTwice()
    const { token } = await admin.passwordLinks.create({ userId: id })
    const { status, headers } = await changePassword(here, { revokeOtherSessions })
    expect(status).toBe(200)
    const current = revokeOtherSessions
      ? new Caller(url, { cookie: headers.getSetCookie()[0].split(';')[0] })
      : here
    expect(await getStatuses(current, elsewhere)).toEqual([200, 401])
    await expect(anonymous.trpc.passwordLinks.inspect.query({ token })).rejects.toThrow('was withdrawn')
    expect(await signIn(email, NEW_PASSWORD)).toBeInstanceOf(Caller)
  },
)

it('changes nothing for a wrong or short password, and counts guesses as sign-in does', async () => {
  const { here, elsewhere } = await signInTwice()
  expect((await changePassword(here, { newPassword: '123456789' })).body.code).toBe('PASSWORD_TOO_SHORT')
  await database.signInAttempt.updateMany({ data: { count: 8 } })
  const guesses = await times(3, () => changePassword(here, { currentPassword: 'not the password' }))
  expect(countByStatus(guesses)).toEqual({ 400: 2, 429: 1 })
  expect(await getStatuses(here, elsewhere)).toEqual([200, 200])
})

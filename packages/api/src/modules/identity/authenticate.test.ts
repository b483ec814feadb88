import { Caller } from '@waybill/testing/caller'
import { PASSWORD, startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { describe, expect, it } from 'vitest'

const { url, setupUrl, admin, anonymous, signInAs, signIn } = await startWaybill()

describe('the setup link', () => {
  const token = new URL(setupUrl!).searchParams.get('token')!
  const createOwner = (email: string, given = token) =>
    anonymous.post('/api/trpc/setup.createOwner', { token: given, name: 'Owner', email, password: PASSWORD })

  it('is needed', async () => {
    expect(await anonymous.trpc.setup.status.query()).toEqual({ needsOwner: true, tokenValid: false })
    expect((await createOwner('a@example.com', 'guess')).status).toBe(403)
    expect(
      (
        await anonymous.post('/api/auth/sign-up/email', {
          name: 'A',
          email: 'a@example.com',
          password: PASSWORD,
        })
      ).status,
    ).toBe(404)
  })

  it('makes one owner, however often it is used', async () => {
    const responses = await times(4, (index) => createOwner(`First${index}@Example.com`))
    expect(countByStatus(responses)).toEqual({ 200: 1, 403: 3 })
    const { email } = responses.find(({ status }) => status === 200)!.body.result.data
    expect(await ((await signIn(email.toUpperCase())) as Caller).read('/me')).toMatchObject({
      type: 'user',
      role: 'owner',
      scopes: ['*'],
    })
    expect(await anonymous.trpc.setup.status.query({ token })).toEqual({
      needsOwner: false,
      tokenValid: false,
    })
  })
})

describe('people', () => {
  it('are signed out by a new password', async () => {
    const { email } = await admin.users.create({
      name: 'Staff',
      email: 'staff@example.com',
      password: PASSWORD,
      role: 'operator',
    })
    const session = (await signIn(email)) as Caller
    await admin.users.resetPassword({ email, password: 'another long password' })
    expect([(await session.get('/me')).status, await signIn(email)]).toEqual([401, 401])
    expect(await signIn(email, 'another long password')).toBeInstanceOf(Caller)
  })

  it("cannot have their session used by another site's page", async () => {
    const foreign = (await signInAs('operator')).with({ origin: 'https://elsewhere.example' })
    const responses = [
      await foreign.post('/products', { name: 'X' }),
      await foreign.post('/api/trpc/products.create', { name: 'X' }),
    ]
    expect(countByStatus(responses)).toEqual({ 403: 2 })
  })
})

describe('keys', async () => {
  const { id, key } = await admin.clients.create({ name: 'Shop', scopes: ['orders:read'] })
  const me = (authorization: string) => new Caller(url, { authorization }).get('/me')

  it.each([`Bearer ${key}`, `ApiKey ${key}`, `bearer ${key}`, `Basic ${btoa(`${key}:`)}`])(
    'are read in each scheme (%#)',
    async (header) => {
      expect((await me(header)).body).toEqual({
        type: 'client',
        id,
        channel: null,
        name: 'Shop',
        role: null,
        scopes: ['orders:read'],
      })
    },
  )

  it.each(['Bearer wrong', 'Bearer', 'Basic !!', 'Digest x'])('are not %s', async (header) => {
    const { status, headers } = await me(header)
    expect([status, headers.get('www-authenticate')]).toEqual([401, 'Bearer realm="Waybill"'])
  })

  it('end when revoked', async () => {
    await admin.clients.revoke({ id })
    expect((await me(`Bearer ${key}`)).status).toBe(401)
  })
})

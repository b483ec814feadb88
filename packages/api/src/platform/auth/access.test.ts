import { startWaybill, countByStatus, times } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const direct = await startWaybill({ WAYBILL_ADDRESS_RATE_LIMIT: '20/1h' })
const proxied = await startWaybill({ WAYBILL_TRUSTED_PROXIES: '127.0.0.1, ::1' })

const PATHS = ['/me', '/api/trpc/me', '/api/graphql?query={__typename}']
const statuses = async (caller, forwardedFor: string) => {
  const sending = caller.with({
    'x-forwarded-for': forwardedFor,
    forwarded: `for=${forwardedFor}`,
    'x-real-ip': forwardedFor,
  })
  return Object.keys(countByStatus(await Promise.all(PATHS.map(sending.get)))).map(Number)
}

it('limits a client to its addresses on every transport, whatever X-Forwarded-For says', async () => {
  expect(await statuses(await direct.client(['*'], { allowIps: ['127.0.0.0/8'] }), '203.0.113.9')).toEqual([
    200,
  ])
  expect(await statuses(await direct.client(['*'], { allowIps: ['203.0.113.9'] }), '203.0.113.9')).toEqual([
    403,
  ])
})

it('counts an anonymous caller as one address, whatever X-Forwarded-For says, and still serves clients from it', async () => {
  const left = Number((await direct.anonymous.get('/me')).headers.get('x-ratelimit-remaining'))
  const responses = await times(30, (index) =>
    direct.anonymous.with({ 'x-forwarded-for': `203.0.113.${index}` }).get('/me'),
  )
  expect(countByStatus(responses)).toEqual({ 401: left, 429: 30 - left })
  expect((await direct.api.get('/me')).status).toBe(200)
})

it('takes from a trusted proxy only the address that the proxy added', async () => {
  const caller = await proxied.client(['*'], { allowIps: ['203.0.113.0/24', '2001:db8::/32'] })
  expect(await statuses(caller, '203.0.113.9')).toEqual([200])
  expect(await statuses(caller, '198.51.100.1, 2001:db8::7')).toEqual([200])
  expect(await statuses(caller, '203.0.113.9, 198.51.100.1')).toEqual([403])
})

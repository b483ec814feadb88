import { Webhook } from 'standardwebhooks'
import { expect, it } from 'vitest'
import { verifyWebhook, WebhookVerificationError } from './index.ts'

const secret = `whsec_${btoa('a secret of this test alone')}`
const event = { type: 'stock.updated', timestamp: '2026-01-31T09:30:00.000Z', data: { skuId: '杯' } }
const body = JSON.stringify(event)

const headersAt = (time: Date) => ({
  'Webhook-Id': 'msg_1',
  'Webhook-Timestamp': String(Math.floor(time.getTime() / 1000)),
  'Webhook-Signature': new Webhook(secret).sign('msg_1', time, body),
})

it("gives the event with its ID, from Node's request or from a Request", () => {
  const headers = headersAt(new Date())
  expect(verifyWebhook({ secret, headers, body: Buffer.from(body) })).toEqual({ ...event, id: 'msg_1' })
  expect(verifyWebhook({ secret, headers: new Headers(headers), body })).toEqual({ ...event, id: 'msg_1' })
})

it.each([
  ['a changed body', { body: `${body} ` }],
  ['another secret', { secret: `whsec_${btoa('another')}` }],
  ['no headers', { headers: {} }],
  ['an old signature', { headers: headersAt(new Date(Date.now() - 301_000)) }],
])('rejects %s', (_what, change) => {
  const delivery = { secret, headers: headersAt(new Date()), body, ...change }
  expect(() => verifyWebhook(delivery)).toThrow(WebhookVerificationError)
})

it('explains the mistake when the body has already been parsed', () => {
  expect(() => verifyWebhook({ secret, headers: headersAt(new Date()), body: event })).toThrow('JSON parser')
})

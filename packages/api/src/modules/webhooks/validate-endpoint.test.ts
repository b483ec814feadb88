import { eventually, startReceiver } from '@waybill/testing/receiver'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { api, database } = await startWaybill()

it('rejects a loopback receiver when an endpoint is made, when it is moved, and when it is sent to', async () => {
  const receiver = await startReceiver()
  const events = ['order.created']
  const urls = ['127.0.0.1', 'localhost', '2130706433'].map((host) => `http://${host}:${receiver.port}/`)
  for (const url of urls) {
    const { body } = await api.post('/webhook-endpoints', { url, events })
    expect(body).toMatchObject({
      status: 422,
      code: 'WEBHOOK_ADDRESS_REFUSED',
      errors: [{ pointer: '#/url' }],
    })
  }

  // Creating looks nothing up, and nothing is queued before the URL is the listener's.
  const { id, links } = await api.ok('POST', '/webhook-endpoints', { url: 'https://shop.invalid/', events })
  expect((await api.patch(links.self, { url: receiver.url })).status).toBe(422)
  await database.webhookEndpoint.update({ where: { id }, data: { url: receiver.url } })
  const delivery = await api.ok('POST', `${links.self}/test`)
  await eventually(async () =>
    expect((await api.read(delivery.links.self)).attempts[0]).toMatchObject({ error: 'ADDRESS_REFUSED' }),
  )
  expect(receiver.connections()).toBe(0)
})

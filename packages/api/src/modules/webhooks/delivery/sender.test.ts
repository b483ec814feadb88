import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, it, onTestFinished } from 'vitest'
import { type SenderOptions, createWebhookSender } from './sender.ts'

/** A sender, and a loopback listener that never responds. */
async function start(options: SenderOptions) {
  const sockets: unknown[] = []
  const server = createServer().on('connection', (socket) => sockets.push(socket))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const sender = createWebhookSender(options)
  onTestFinished(() => sender.close().finally(() => server.close()))
  return { sender, sockets, port: (server.address() as AddressInfo).port }
}

it.each(['http', 'https'])('does not connect by %s to a name that resolves to loopback', async (scheme) => {
  const resolve = async () => [{ address: '127.0.0.1', family: 4 }]
  const { sender, sockets, port } = await start({ allowPrivate: false, timeoutMs: 20_000, resolve })
  expect(await sender.post(`${scheme}://shop.invalid:${port}/`, {}, '{}')).toMatchObject({
    error: 'ADDRESS_REFUSED',
  })
  expect(sockets).toEqual([])
})

it('gives up on a receiver that does not respond', async () => {
  const { sender, port } = await start({ allowPrivate: true, timeoutMs: 100 })
  expect(await sender.post(`http://127.0.0.1:${port}/`, {}, '{}')).toMatchObject({ error: 'TIMEOUT' })
})

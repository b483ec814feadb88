import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { PassThrough } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { type Shipment, verifyWebhook, type Waybill, WebhookVerificationError } from '@waybill/sdk'

interface Receiver {
  shipments: AsyncIterable<Shipment>
  /** Ends `shipments`. */
  stop: () => void
  /** Unsubscribes. */
  close: () => Promise<void>
}

/** Listens on loopback. For a remote Waybill, `publicUrl` must forward to that port. */
export async function subscribeToShipments(
  waybill: Waybill,
  { port, publicUrl }: { port: number; publicUrl: string | undefined },
): Promise<Receiver> {
  const server = createServer().listen(port, '127.0.0.1')
  await once(server, 'listening')
  const { id, secret } = await waybill.webhookEndpoints.create({
    url: publicUrl ?? `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    events: ['shipment.created'],
  })

  const shipments = new PassThrough({ objectMode: true })
  server.on('request', (request, response) => {
    buffer(request)
      .then((body) => {
        const event = verifyWebhook({ secret, headers: request.headers, body })
        if (event.type === 'shipment.created' && shipments.writable) shipments.write(event.data)
        response.writeHead(204).end()
      })
      .catch((error) => response.writeHead(error instanceof WebhookVerificationError ? 401 : 500).end())
  })

  return {
    shipments,
    stop: () => void shipments.end(),
    async close() {
      server.close()
      await waybill.webhookEndpoints.delete({ id })
    },
  }
}

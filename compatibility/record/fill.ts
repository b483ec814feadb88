import { setTimeout as sleep } from 'node:timers/promises'
import type { Waybill } from '@waybill/sdk'
import type { Build } from '../support/build.ts'
import { startFakeServer } from '../support/fake-server.ts'
import type { Installation, Release } from '../support/release.ts'
import { signIn } from '../support/sign-in.ts'
import { addMoneyCases, addStatusCases, buildOrder, placeOrder } from './orders.ts'

const DHL_EVENT = { timestamp: '2024-03-01T08:00:00Z', statusCode: 'transit', description: 'Processed' }

/** Stores something of every kind, through the release's own API and CLI. */
export async function fillInstallation(
  build: Build,
  release: Release,
): Promise<Omit<Installation, 'secret'>> {
  const { createWaybill } = await release.importSdk()
  const receiver = await startFakeServer()
  const dhl = await startFakeServer({ shipments: [{ id: 'any', events: [DHL_EVENT] }] })
  const env = { WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true', WAYBILL_DHL_API_KEY: 'test', WAYBILL_DHL_URL: dhl.url }
  let server = await build.with(env).start()
  try {
    const { url } = server
    const clients = await addClients(build)
    const api = createWaybill({ url, key: clients.plain.key, fetch: fetchWithoutIdempotencyKey })
    const people = await addPeople(build, url)
    await addCatalog(api)

    // An erasure deletes task files that it cannot search, so it comes before them.
    const erased = await placeOrder(api, 'erased', [['MUG', 1, '10']], { email: 'erased@example.com' })
    await erased.cancel()
    await api.orders.erase({ id: erased.id })

    await addStatusCases(api)
    await addMoneyCases(api)
    await addImports(api)

    const { id, secret } = await api.webhookEndpoints.create({ url: receiver.url, events: ['order.*'] })
    await createWaybill({ url, key: clients.channelBound.key }).orders.create(
      buildOrder('channel-bound', [['MUG', 1, '10']], { channel: 'MARKET' }),
    )
    await createWaybill({ url, ...clients.signing, encrypt: true }).orders.create(
      buildOrder('signed', [['MUG', 1, '10']]),
    )
    await waitUntil(async () => {
      const { data } = await api.webhookDeliveries.list()
      return data.length > 1 && data.every(({ status }) => status === 'SUCCEEDED')
    })
    await api.webhookEndpoints.update({ id, enabled: false })

    const idempotentRequests = await addIdempotentRequests(createWaybill({ url, key: clients.plain.key }))
    await waitUntil(async () =>
      (await api.shipments.list().all()).every((each) => each.carrier !== 'DHL' || each.trackingStatus),
    )
    await addExports(api, release)

    await server.stop()
    server = await build.start('--no-worker')
    const pending = await createWaybill({ url: server.url, key: clients.plain.key }).imports.create({
      file: toCsv('queued.csv', 'Order,SKU,Quantity,Unit price', 'queued-import,MUG,1,10'),
      currency: 'USD',
    })
    return {
      clients,
      ...people,
      webhook: { id, secret },
      erasedOrderId: erased.id,
      pendingTaskId: pending.id,
      idempotentRequests,
    }
  } finally {
    await server.stop()
    receiver.close()
    dhl.close()
  }
}

/** The SDK sends a key with every write, and each would store a response in the fixtures. */
function fetchWithoutIdempotencyKey(url: URL, init: RequestInit): Promise<Response> {
  const headers = new Headers(init.headers)
  headers.delete('idempotency-key')
  return fetch(url, { ...init, headers })
}

async function waitUntil(isDone: () => Promise<boolean>): Promise<void> {
  for (let tries = 0; tries < 60; tries++, await sleep(2000)) if (await isDone()) return
  throw new Error('The worker did not finish within two minutes.')
}

const toCsv = (name: string, ...rows: string[]): File => new File([`${rows.join('\n')}\n`], name)

async function addClients(build: Build): Promise<Installation['clients']> {
  const clients = {
    plain: await build.createClient('--name=Storefront', '--scopes=*'),
    channelBound: await build.createClient(
      '--name=Market',
      '--scopes=orders:read,orders:write',
      '--channel=MARKET',
    ),
    signing: await build.createClient(
      '--name=Partner',
      '--scopes=*',
      '--require-signature',
      '--allow-ip=127.0.0.0/8',
    ),
    revoked: await build.createClient('--name=Former partner', '--scopes=stock:read', '--envelope'),
  }
  await build.read('clients', 'revoke', clients.revoked.clientId)
  return clients
}

async function addPeople(build: Build, url: string): Promise<Pick<Installation, 'owner' | 'invitation'>> {
  const [email, password] = ['owner@example.com', 'a password for tests only']
  await build.read('users', 'create', `--email=${email}`, `--password=${password}`, '--role=owner')
  const cookie = (await signIn(url, email, password)) ?? ''
  await signIn(url, 'nobody@example.com', 'a wrong password')

  const invited = { email: 'invited@example.com', role: 'viewer' }
  const response = await fetch(`${url}/api/trpc/invitations.create`, {
    method: 'POST',
    headers: { cookie, origin: url, 'content-type': 'application/json' },
    body: JSON.stringify(invited),
  })
  const { token } = ((await response.json()) as { result: { data: { token: string } } }).result.data
  return { owner: { email, password, cookie }, invitation: { email: invited.email, token } }
}

async function addCatalog(api: Waybill): Promise<void> {
  await api.products.create({
    name: 'Mug 杯',
    description: 'Stoneware.',
    skus: [
      { skuId: 'MUG', price: '10', currency: 'USD', barcode: '0012345678905' },
      { skuId: '0017', name: 'Coaster', price: '0.3333', currency: 'EUR' },
    ],
  })
  await api.products.create({ name: 'Lamp', skus: [{ skuId: 'LAMP' }, { skuId: 'RARE', lowStockLevel: 3 }] })
  await api.products.create({ name: 'Gift wrap', skus: [{ skuId: 'GIFT-WRAP', tracked: false }] })
  await api.products.create({ name: 'Discontinued vase', active: false, skus: [{ skuId: 'VASE' }] })

  await api.warehouses.create({ code: 'EAST', name: 'East annex', country: 'US', priority: 200 })
  await api.locations.create({ warehouse: 'MAIN', code: 'A-01', name: 'First shelf' })
  await api.locations.create({ warehouse: 'EAST', code: 'E-01' })
  await api.stock.count({ code: 'MAIN', skuId: 'MUG', onHand: 200, location: 'A-01' })
  await api.stock.count({ code: 'MAIN', skuId: 'LAMP', onHand: 8 })
  await api.stock.count({ code: 'EAST', skuId: 'RARE', onHand: 2, location: 'E-01' })
  await api.stockMovements.create({ warehouse: 'MAIN', skuId: '0017', quantity: 50, reason: 'Delivery' })
  await api.stockTransfers.create({
    skuId: 'LAMP',
    from: 'MAIN',
    to: 'EAST',
    quantity: 4,
    reason: 'Rebalance',
  })
}

async function addImports(api: Waybill): Promise<void> {
  const orders = toCsv(
    'orders.csv',
    'Order,SKU,Name,Quantity,Unit price,Status,Recipient,Address 1,City,Country',
    'imported,MUG,Mug,2,10,,Sample Buyer,1 Sample St,Springfield,US',
    'imported-as-shipped,MUG,Mug,1,10,shipped,Sample Buyer,1 Sample St,Springfield,US',
    'import-failed,MUG,Mug,many,10,,Sample Buyer,1 Sample St,Springfield,US',
    'import-skipped,MUG,Mug,-1,10,,Sample Buyer,1 Sample St,Springfield,US',
  )
  await api.waitForTask(await api.imports.create({ file: orders, currency: 'USD', dryRun: true }))
  await api.waitForTask(await api.imports.create({ file: orders, currency: 'USD' }))

  const withoutSku = toCsv(
    'shopify.csv',
    'Name,Financial Status,Fulfillment Status,Currency,Total,Created at,Lineitem quantity,Lineitem name,Lineitem price,Lineitem sku',
    'held-for-sku,paid,unfulfilled,USD,25.00,2024-03-01 10:00:00 +0000,1,Engraving,25.00,',
  )
  await api.waitForTask(await api.imports.create({ file: withoutSku, format: 'shopify' }))

  const stock = toCsv('stock.csv', 'Thing,Pieces', '0017,60')
  const mapping = { skuId: 'Thing', onHand: 'Pieces' }
  await api.waitForTask(await api.imports.create({ file: stock, kind: 'stock', mapping }))

  const unreadable = await api.imports.create({ file: toCsv('unreadable.csv', 'Colour,Shape', 'red,round') })
  await waitUntil(async () => (await api.tasks.get({ id: unreadable.id })).status === 'FAILED')
}

async function addIdempotentRequests(api: Waybill): Promise<Installation['idempotentRequests']> {
  const newOrder = buildOrder('retried', [['MUG', 2, '10']])
  const order = await api.orders.create(newOrder, { idempotencyKey: 'order-1' })
  const newPayment = { amount: '5', reference: 'Deposit' }
  const payment = await api.payments.create({ id: order.id, ...newPayment }, { idempotencyKey: 'payment-1' })
  return [
    { key: 'order-1', path: '/orders', body: newOrder, response: order },
    { key: 'payment-1', path: `/orders/${order.id}/payments`, body: newPayment, response: payment },
  ]
}

async function addExports(api: Waybill, release: Release): Promise<void> {
  for (const kind of ['orders', 'stock'] as const) {
    for (const format of ['csv', 'xlsx', 'ndjson'] as const) {
      const { id } = await api.waitForTask(await api.exports.create({ kind, format }))
      const file = await api.tasks.file({ id })
      release.write(`exports/${kind}.${format}`, new Uint8Array(await file.arrayBuffer()))
    }
  }
}

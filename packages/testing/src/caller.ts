import { setTimeout as sleep } from 'node:timers/promises'
import { createTRPCClient, httpBatchLink } from '@trpc/client'
import type { AppRouter } from '@waybill/api'
import { expect } from 'vitest'
import { createContractCheck } from './contract.ts'

export const ADDRESS = { name: 'Sample Buyer', country: 'US', city: 'Los Angeles', address1: '1 Sample St' }

type Lines = [skuId: string, quantity: number, unitPrice?: string | number][]

export function buildOrder(lines: Lines, more = {}) {
  const items = lines.map(([skuId, quantity, unitPrice = '10']) => ({ skuId, quantity, unitPrice }))
  return { channel: 'WEB', items, shippingAddress: ADDRESS, ...more }
}

let contract: Promise<ReturnType<typeof createContractCheck>> | undefined
let serial = 0

/** Someone who calls a running Waybill over HTTP. Every REST response is held to the OpenAPI document. */
export class Caller {
  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
  ) {}

  static withKey(url: string, key: string) {
    return new Caller(url, { authorization: `Bearer ${key}` })
  }

  with(headers: Record<string, string>) {
    return new Caller(this.url, { ...this.headers, ...headers })
  }

  get trpc() {
    return createTRPCClient<AppRouter>({
      links: [httpBatchLink({ url: `${this.url}/api/trpc`, headers: this.headers })],
    })
  }

  async send(method: string, path: string, payload?: unknown) {
    const url = new URL(path.startsWith('/api/') ? path : `/api/v1${path}`, this.url)
    const raw =
      payload === undefined ||
      typeof payload === 'string' ||
      payload instanceof FormData ||
      payload instanceof Uint8Array
    const headers = { ...(!raw && { 'content-type': 'application/json' }), ...this.headers }
    const response = await fetch(url, { method, headers, body: raw ? payload : JSON.stringify(payload) })
    const text = await response.text()
    const body = text && response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined

    if (url.pathname.startsWith('/api/v1')) {
      contract ??= fetch(`${this.url}/api/v1/openapi.json`).then(async (document) =>
        createContractCheck(await document.json()),
      )
      ;(await contract)(method, url, response, body)
    }
    return { status: response.status, headers: response.headers, body, text }
  }

  get = (path: string) => this.send('GET', path)
  post = (path: string, payload?: unknown) => this.send('POST', path, payload)
  put = (path: string, payload?: unknown) => this.send('PUT', path, payload)
  patch = (path: string, payload?: unknown) => this.send('PATCH', path, payload)
  delete = (path: string) => this.send('DELETE', path)

  /** The body of a response that has to be a success. */
  async ok(method: string, path: string, payload?: unknown) {
    const { status, body, text } = await this.send(method, path, payload)
    expect(status, text).toBeLessThan(300)
    return body
  }

  read = (path: string) => this.ok('GET', path)

  /** Every entry of a list, by its `next` links. */
  async readAll(path: string) {
    const all = []
    for (let next = path; next;) {
      const page = await this.read(next)
      all.push(...page.data)
      next = page.links.next
    }
    return all
  }

  /** A new SKU with this many units in MAIN. */
  async sku(onHand?: number, fields = {}) {
    const { skuId, ...rest } = { skuId: `SKU-${++serial}`, ...fields }
    await this.ok('POST', '/products', { name: `Product ${skuId}`, skus: [{ skuId, ...rest }] })
    if (onHand !== undefined) await this.count(skuId, onHand)
    return skuId
  }

  async warehouse(priority: number) {
    return (await this.ok('POST', '/warehouses', { code: `W${++serial}`, name: 'Annex', priority })).code
  }

  count = (skuId: string, onHand: number, warehouse = 'MAIN') =>
    this.ok('PUT', `/warehouses/${warehouse}/stock/${encodeURIComponent(skuId)}`, { onHand })

  stock = (skuId: string) => this.read(`/skus/${encodeURIComponent(skuId)}/stock`)

  order = (lines: Lines, more = {}) => this.ok('POST', '/orders', buildOrder(lines, more))

  async confirmed(lines: Lines, more = {}) {
    return this.ok('POST', `/orders/${(await this.order(lines, more)).id}/confirm`)
  }

  ship = (order: { id: string }, more = {}) =>
    this.post(`/orders/${order.id}/ship`, { carrier: 'UPS', trackingNumber: `TRACK${++serial}`, ...more })

  /** Newest first. */
  shipments = (order: { id: string }) => this.readAll(`/orders/${order.id}/shipments`)

  statuses = (...orders: { id: string }[]) =>
    Promise.all(orders.map(async ({ id }) => (await this.read(`/orders/${id}`)).status))

  startImport(content: string | Uint8Array, options: Record<string, string> = {}) {
    const form = new FormData()
    form.set('file', new File([content], 'orders.csv'))
    for (const [name, value] of Object.entries(options)) form.set(name, value)
    return this.ok('POST', '/imports', form)
  }

  async finished({ id }: { id: string }) {
    for (let tries = 0; tries < 2000; tries++, await sleep(25)) {
      const task = await this.read(`/tasks/${id}`)
      if (task.finishedAt) return task
    }
    throw new Error(`${id} did not finish`)
  }

  import = async (content: string | Uint8Array, options = {}) =>
    this.finished(await this.startImport(content, options))
}

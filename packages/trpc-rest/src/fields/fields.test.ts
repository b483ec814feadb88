import { expect, it, vi } from 'vitest'
import { z } from 'zod'
import { readJson, route, serve } from '../../test/serve.ts'

const order = z.object({
  id: z.string(),
  to: z.object({ city: z.string(), zip: z.string() }).nullable(),
  items: z.array(z.object({ sku: z.string(), quantity: z.number() })),
})
const sample = { id: 'a', to: null, items: [{ sku: 's', quantity: 1 }] }
const create = vi.fn(() => sample)
class Account {
  name = 'a'
  password = 'secret'
  toJSON = () => ({ name: this.name })
}
const send = serve(
  {
    get: route('GET', '/order')
      .output(order)
      .query(() => sample),
    all: route('GET', '/orders')
      .output(order.array())
      .query(() => [sample]),
    create: route('POST', '/order').output(order).mutation(create),
    account: route('GET', '/account').query(() => new Account()),
  },
  { fields: true },
)

it.each([
  ['/order?fields=id', { id: 'a' }],
  ['/order?fields=id&fields=to.city', { id: 'a', to: null }],
  ['/order?fields=items.sku', { items: [{ sku: 's' }] }],
  ['/order?fields=items.sku,items', { items: sample.items }],
  ['/order?fields=items,items.sku', { items: sample.items }],
  ['/order?fields=', sample],
  ['/orders?fields=id', [{ id: 'a' }]],
  ['/account?fields=name,password,constructor,__proto__', { name: 'a' }],
])('trims %s', async (path, trimmed) => {
  expect(await readJson(send(path))).toEqual(trimmed)
})

it('names each unknown field, before a mutation runs', async () => {
  expect((await readJson(send('/order?fields=id,colour,items.size', { method: 'POST' }))).errors).toEqual([
    { parameter: 'fields', detail: 'There is no field "colour".' },
    { parameter: 'fields', detail: 'There is no field "items.size".' },
  ])
  expect(create).not.toHaveBeenCalled()
})

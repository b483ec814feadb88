import path from 'node:path'
import { launch } from '@waybill/testing/command'
import { startWaybill } from '@waybill/testing/waybill'
import { expect, it } from 'vitest'

const { url, api, client } = await startWaybill({ WAYBILL_WEBHOOK_ALLOW_PRIVATE: 'true' })
const folder = path.resolve(import.meta.dirname, '..')

const example = (name: string, args: string[], env: Record<string, string>) =>
  launch(
    process.execPath,
    ['--import=tsx', '--conditions=waybill-source', `src/${name}/main.ts`, ...args],
    env,
    folder,
  )

const shop = await client(['orders:read', 'orders:write', 'catalog:read', 'webhooks:manage'], {
  channel: 'SHOP',
})
const shopEnv = { WAYBILL_URL: url, WAYBILL_KEY: shop.made.key }

it('sells in the storefront what the warehouse ships, and hears of it', async () => {
  await api.sku(5, { skuId: 'MUG', price: '12.50', currency: 'EUR' })
  const { made } = await client(['orders:read', 'orders:write', 'stock:read', 'stock:write'], {
    requireSignature: true,
  })

  const storefront = example('storefront', ['MUG=2', 'MUG=9', 'MUG=1'], shopEnv)
  await storefront.printed(/(Waiting)/)
  const warehouse = await example('warehouse', ['MUG=7'], {
    WAYBILL_URL: url,
    WAYBILL_KEY: made.key,
    WAYBILL_CLIENT_ID: made.id,
    WAYBILL_SIGNING_SECRET: made.signingSecret,
  }).ended

  const orders = await api.readAll('/orders?sort=number')
  expect(orders).toMatchObject([
    { channel: 'SHOP', status: 'SHIPPED', totalAmount: '25.00', currency: 'EUR' },
    { channel: 'SHOP', status: 'SHIPPED', totalAmount: '12.50', currency: 'EUR' },
  ])
  expect(warehouse).toMatchObject({ status: 0, stdout: expect.stringContaining('MUG counted: 7 on hand') })
  expect(await api.stock('MUG')).toMatchObject({ onHand: 7, reserved: 0 })

  const { status, stdout, stderr } = await storefront.ended
  expect(status, stderr).toBe(0)
  expect(stdout).toContain('Not sold: MUG has 3 available')
  for (const { number } of orders)
    expect(stdout).toContain(`Order ${number} is on its way: COURIER SAMPLE-${number}.`)
  expect(await shop.readAll('/webhook-endpoints')).toEqual([])
})

it('refuses an unsigned event in the storefront, which unsubscribes when it is stopped', async () => {
  const storefront = example(
    'storefront',
    [`${await api.sku(1, { price: '1', currency: 'USD' })}=1`],
    shopEnv,
  )
  await storefront.printed(/(Waiting)/)
  const [endpoint] = await shop.readAll('/webhook-endpoints')
  expect((await fetch(endpoint.url, { method: 'POST', body: '{"type":"shipment.created"}' })).status).toBe(
    401,
  )
  expect(await storefront.stop()).toMatchObject({ status: 0 })
  expect(await shop.readAll('/webhook-endpoints')).toEqual([])
})

it.each(['storefront', 'warehouse'])('sends nothing from the %s until it is told where', async (name) => {
  const ended = await example(name, ['MUG=1'], {}).ended
  expect(ended).toMatchObject({ status: 2, stderr: expect.stringContaining('WAYBILL_URL') })
})

import { readdirSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { expectAccessible } from './harness/axe.ts'
import { button, field } from './harness/console.ts'
import { expect, test } from './harness/test.ts'

/** Read from the folder, so that no new page can be missed. */
const ROUTES = readdirSync(new URL('../apps/web/src/app', import.meta.url), {
  recursive: true,
  encoding: 'utf8',
})
  .map((file) => `/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('/page.tsx'))
  .map((file) => file.replace(/\/\([^)]+\)|\/page\.tsx$/g, '') || '/')

async function check(page: Page, address: string) {
  await page.goto(address)
  await expect(page.getByRole('heading', { level: 1 }).first()).toBeVisible()
  await expect(page.getByRole('status', { name: 'Loading' })).toHaveCount(0)
  await expectAccessible(page)
}

async function call(page: Page, procedure: string, input: object, method = 'GET') {
  const sent = method === 'GET' ? { params: { input: JSON.stringify(input) } } : { data: input }
  const answer = await page.request.fetch(`/api/trpc/${procedure}`, { method, ...sent, timeout: 60_000 })
  await expect(answer).toBeOK()
  return (await answer.json()).result.data
}

async function orderIn(page: Page, status: string): Promise<string> {
  return (await call(page, 'orders.list', { status })).data[0].id
}

/** For the routes that need values, or have more than one look. */
const ADDRESSES: Record<string, (page: Page) => string[] | Promise<string[]>> = {
  '/': () => ['/', '/?view=table'],
  '/invitation': async (page) => [
    `/invitation?token=${(await call(page, 'invitations.create', { role: 'viewer' }, 'POST')).token}`,
  ],
  '/orders/[id]': async (page) => [
    `/orders/${await orderIn(page, 'ON_HOLD')}`,
    `/orders/${await orderIn(page, 'SHIPPED')}`,
  ],
  '/orders/[id]/edit': async (page) => [`/orders/${await orderIn(page, 'CONFIRMED')}/edit`],
  '/orders/packing-slips': async (page) => [
    `/orders/packing-slips?orders=${await orderIn(page, 'CONFIRMED')}`,
  ],
  '/products/[id]': async (page) => [`/products/${(await call(page, 'products.list', {})).data[0].id}`],
  '/stock/sku': () => ['/stock/sku?id=SKU001'],
  '/warehouses/[code]': () => ['/warehouses/MAIN'],
  '/webhooks/[id]': async (page) => {
    const endpoint = { url: 'http://127.0.0.1/', events: ['task.cancelled'] }
    const { id } = await call(page, 'webhookEndpoints.create', endpoint, 'POST')
    // Off, so that nothing is ever sent to it.
    await call(page, 'webhookEndpoints.update', { id, enabled: false }, 'POST')
    return [`/webhooks/${id}`, '/webhooks']
  },
}

test('a new installation has no serious fault', async ({ page, waybill, signInAs }) => {
  expect(ROUTES).toEqual(expect.arrayContaining(Object.keys(ADDRESSES)))
  for (const address of [waybill.setupLink, '/setup', '/invitation?token=used', '/no-such-page']) {
    await check(page, address)
  }
  await signInAs('owner')
  await check(page, '/')
})

test.describe('with sample data', () => {
  test.beforeEach(async ({ page, signInAs }) => {
    await signInAs('owner')
    if (await call(page, 'samples.available', {})) await call(page, 'samples.load', {}, 'POST')
  })

  for (const route of ROUTES) {
    test(`${route} has no serious fault`, async ({ page }) => {
      for (const address of (await ADDRESSES[route]?.(page)) ?? [route]) {
        expect(address, 'A route with a parameter needs an entry in ADDRESSES.').not.toContain('[')
        await check(page, address)
      }
    })
  }

  test('nor has a sheet of scans, the palette, a form with errors or a phone', async ({ page }) => {
    await page.goto('/scan')
    await field(page, 'Scan a code').pressSequentially('SKU001\nUNKNOWN\n')
    await expect(page.getByText('No SKU has the code')).toBeVisible()
    await expectAccessible(page)

    await button(page, 'Search').click()
    await expect(page.getByRole('option').first()).toBeVisible()
    await expectAccessible(page)

    await page.goto('/products')
    await button(page, 'New product').click()
    await button(page, 'Create product').click()
    await expect(field(page, 'Product name')).toHaveAttribute('aria-invalid', 'true')
    await expectAccessible(page)

    await page.setViewportSize({ width: 390, height: 800 })
    await check(page, '/')
  })
})

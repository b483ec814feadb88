import { readdirSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { expectAccessible } from './harness/axe.ts'
import { getButton, getField } from './harness/console.ts'
import { expect, test } from './harness/test.ts'

/** Read from the folder, so that no new page can be missed. */
const ROUTES = readdirSync(new URL('../apps/web/src/app', import.meta.url), {
  recursive: true,
  encoding: 'utf8',
})
  .map((file) => `/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('/page.tsx'))
  .map((file) => file.replace(/\/\([^)]+\)|\/page\.tsx$/g, '') || '/')

async function expectPageAccessible(page: Page, url: string) {
  await page.goto(url)
  await expect(page.getByRole('heading', { level: 1 }).first()).toBeVisible()
  await expect(page.getByRole('status', { name: 'Loading' })).toHaveCount(0)
  await expectAccessible(page)
}

async function callProcedure(page: Page, procedure: string, input: object, method = 'GET') {
  const options = method === 'GET' ? { params: { input: JSON.stringify(input) } } : { data: input }
  const response = await page.request.fetch(`/api/trpc/${procedure}`, { method, ...options, timeout: 60_000 })
  await expect(response).toBeOK()
  return (await response.json()).result.data
}

async function findOrderId(page: Page, status: string): Promise<string> {
  return (await callProcedure(page, 'orders.list', { status })).data[0].id
}

/** For routes that take parameters or have more than one view. */
const ROUTE_URLS: Record<string, (page: Page) => string[] | Promise<string[]>> = {
  '/': () => ['/', '/?view=table'],
  '/invitation': async (page) => [
    `/invitation?token=${(await callProcedure(page, 'invitations.create', { role: 'viewer' }, 'POST')).token}`,
  ],
  '/orders/[id]': async (page) => [
    `/orders/${await findOrderId(page, 'ON_HOLD')}`,
    `/orders/${await findOrderId(page, 'SHIPPED')}`,
  ],
  '/orders/[id]/edit': async (page) => [`/orders/${await findOrderId(page, 'CONFIRMED')}/edit`],
  '/orders/packing-slips': async (page) => [
    `/orders/packing-slips?orders=${await findOrderId(page, 'CONFIRMED')}`,
  ],
  '/products/[id]': async (page) => [
    `/products/${(await callProcedure(page, 'products.list', {})).data[0].id}`,
  ],
  '/stock/sku': () => ['/stock/sku?id=SKU001'],
  '/warehouses/[code]': () => ['/warehouses/MAIN'],
  '/webhooks/[id]': async (page) => {
    const endpoint = { url: 'http://127.0.0.1/', events: ['task.cancelled'] }
    const { id } = await callProcedure(page, 'webhookEndpoints.create', endpoint, 'POST')
    // Disabled, so that nothing is ever sent to it.
    await callProcedure(page, 'webhookEndpoints.update', { id, enabled: false }, 'POST')
    return [`/webhooks/${id}`, '/webhooks']
  },
}

test('a new installation has no serious accessibility violations', async ({ page, waybill, signInAs }) => {
  expect(ROUTES).toEqual(expect.arrayContaining(Object.keys(ROUTE_URLS)))
  for (const url of [waybill.setupLink, '/setup', '/invitation?token=used', '/no-such-page']) {
    await expectPageAccessible(page, url)
  }
  await signInAs('owner')
  await expectPageAccessible(page, '/')
})

test.describe('with sample data', () => {
  test.beforeEach(async ({ page, signInAs }) => {
    await signInAs('owner')
    if (await callProcedure(page, 'samples.available', {}))
      await callProcedure(page, 'samples.load', {}, 'POST')
  })

  for (const route of ROUTES) {
    test(`${route} has no serious accessibility violations`, async ({ page }) => {
      for (const url of (await ROUTE_URLS[route]?.(page)) ?? [route]) {
        expect(url, 'A route with a parameter needs an entry in ADDRESSES.').not.toContain('[')
        await expectPageAccessible(page, url)
      }
    })
  }

  test('scanned lines, the command palette, form errors and the phone layout are accessible', async ({
    page,
  }) => {
    await page.goto('/scan')
    await getField(page, 'Scan a code').pressSequentially('SKU001\nUNKNOWN\n')
    await expect(page.getByText('No SKU has the code')).toBeVisible()
    await expectAccessible(page)

    await getButton(page, 'Search').click()
    await expect(page.getByRole('option').first()).toBeVisible()
    await expectAccessible(page)

    await page.goto('/products')
    await getButton(page, 'New product').click()
    await getButton(page, 'Create product').click()
    await expect(getField(page, 'Product name')).toHaveAttribute('aria-invalid', 'true')
    await expectAccessible(page)

    await page.setViewportSize({ width: 390, height: 800 })
    await expectPageAccessible(page, '/')
  })
})

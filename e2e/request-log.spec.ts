import type { Page } from '@playwright/test'
import { expectAccessible } from './harness/axe.ts'
import { getButton, getDetail, getRow, goTo } from './harness/console.ts'
import { buildOrder, getPanel, mutate } from './harness/orders.ts'
import { expect, test } from './harness/test.ts'

test.describe.configure({ mode: 'serial' })

const READS = 60
let shop: { id: string; key: string }

const getEntries = (page: Page) => page.locator('tbody tr')
const getSearchBox = (page: Page, name: string) => page.getByRole('searchbox', { name })

/** The log is written after the response is sent. */
async function refreshUntil(page: Page, count: number): Promise<void> {
  await expect(async () => {
    await getButton(page, 'Refresh').click()
    await expect(getEntries(page)).toHaveCount(count, { timeout: 1000 })
  }).toPass()
}

test('the log starts empty, hides console requests, and shows API client calls', async ({
  page,
  request,
  baseURL,
  signInAs,
}) => {
  await signInAs('owner')
  await page.goto('/request-log')
  await expect(page.getByRole('group', { name: 'Developers' }).getByRole('link')).toHaveText([
    'API keys',
    'Webhooks',
    'Request log',
    'Compare',
    'API reference',
  ])
  await expect(page.getByText('No API calls yet')).toBeVisible()

  shop = await mutate(page, baseURL, 'clients.create', { name: 'Shop', scopes: ['*'], rateLimit: 'none' })
  const headers = { Authorization: `Bearer ${shop.key}` }
  for (let count = 0; count < READS; count++) await request.get('/api/v1/me', { headers })
  await request.get('/api/trpc/orders.list', { headers })
  await request.post('/api/v1/orders', {
    headers: { ...headers, 'Request-Id': 'checkout-0001' },
    data: buildOrder('Ada Lovelace', { '<b>NONE</b>': 1 }),
  })
  await page.getByRole('checkbox', { name: 'Failures only' }).check()
  await refreshUntil(page, 1)
  await expect(getEntries(page)).toContainText(/POST \/api\/v1\/orders.*orders\.create.*Shop.*REST/)
})

test.describe('with calls in the log', () => {
  test.beforeEach(async ({ page, signInAs }) => {
    await signInAs('owner')
    await page.goto('/request-log')
  })

  test('paging shows each call once, and the page and the filters survive a reload', async ({ page }) => {
    const readLinks = () =>
      getEntries(page)
        .getByRole('link')
        .evaluateAll((all) => all.map((a) => a.getAttribute('href')))
    await expect(getEntries(page)).toHaveCount(50)
    const first = await readLinks()
    await getButton(page, 'Older').click()
    await expect(getEntries(page)).toHaveCount(READS + 2 - 50)
    expect(new Set([...first, ...(await readLinks())]).size).toBe(READS + 2)
    await expect(getButton(page, 'Older')).toBeDisabled()
    await getButton(page, 'Newer').click()
    await expect.poll(readLinks).toEqual(first)

    await getButton(page, 'Older').click()
    await expect(page).toHaveURL(/cursor=/)
    await page.reload()
    await expect(getEntries(page)).toHaveCount(READS + 2 - 50)
    await getSearchBox(page, 'Path or procedure').fill('orders')
    await expect(getEntries(page)).toHaveCount(2)
    await page.getByRole('combobox', { name: 'Protocol' }).selectOption('tRPC')
    await expect(page).toHaveURL(/door=trpc/)
    await page.reload()
    await expect(getEntries(page)).toHaveText([/orders\.list/])
    await expectAccessible(page)

    await page.goto('/request-log?from=2020-01-01&to=2020-01-02')
    await expect(page.getByText('No call matches')).toBeVisible()
    await getButton(page, 'Clear filters').click()
    await expect(getEntries(page)).toHaveCount(50)
  })

  test('an entry has its error and its masked input, as text', async ({ page }) => {
    await getSearchBox(page, 'Request ID').fill('checkout-0001')
    await expect(getEntries(page)).toHaveCount(1)
    await getEntries(page).getByRole('link').click()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('POST /api/v1/orders')
    await page.reload()
    await expect(page.getByRole('main').getByRole('alert')).toContainText('<b>NONE</b>')
    expect(JSON.parse(await getPanel(page, 'Input').locator('pre').innerText())).toMatchObject({
      items: [{ skuId: '<b>NONE</b>', quantity: 1 }],
      shippingAddress: { name: '***', address1: '***' },
    })
    await expect(getDetail(page, 'Request ID')).toHaveText('checkout-0001')
    await expectAccessible(page)
  })

  test('a pasted Request-Id is found whoever made it, and whatever the filters', async ({
    page,
    request,
  }) => {
    const wrongKey = await request.get('/api/v1/orders', { headers: { Authorization: 'Bearer wrong' } })
    const byUser = await page.request.get('/api/trpc/warehouses.list')
    await page.goto(`/request-log?client=${shop.id}&door=graphql`)
    for (const [response, caller] of [
      [wrongKey, 'Not identified'],
      [byUser, 'Sam owner'],
    ] as const) {
      await getSearchBox(page, 'Request ID').fill(` Request-Id: ${response.headers()['request-id']} `)
      await expect(page).toHaveURL(new RegExp(`requestId=${response.headers()['request-id']}`))
      await refreshUntil(page, 1)
      await expect(getEntries(page)).toContainText(caller)
    }
    await getSearchBox(page, 'Request ID').fill('never-sent')
    await expect(page.getByText('Request not found')).toBeVisible()
  })

  test('usage counts link to lists with that many calls', async ({ page }) => {
    await goTo(page, 'API keys')
    await page.getByRole('link', { name: 'Shop' }).click()
    await expect(getDetail(page, 'Calls')).toHaveText(String(READS + 2))
    await expectAccessible(page)

    for (const [number, procedure] of [
      [getDetail(page, 'Failed').getByRole('link'), 'orders.create'],
      [getRow(page, 'orders.list').getByRole('link'), 'orders.list'],
      [page.locator('.recharts-bar').last().locator('path'), 'orders.create'],
    ] as const) {
      await number.click()
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Request log')
      await expect(getEntries(page)).toHaveText([new RegExp(procedure)])
      await page.goBack()
    }
  })

  test('the page does not refetch in response to its own requests', async ({ page }) => {
    await page.goto('/request-log?callers=all')
    await expect(getRow(page, 'requestLogs.list').first()).toContainText('Sam owner')

    let reads = 0
    page.on('request', (request) => (reads += Number(request.url().includes('requestLogs.list'))))
    // Tried again, since connecting to the live updates also reads the page once or twice.
    await expect(async () => {
      reads = 0
      await getButton(page, 'Refresh').click()
      // Time for that read to be logged, and for a live update to follow if it caused one.
      await page.waitForTimeout(3000)
      expect(reads).toBe(1)
    }).toPass({ timeout: 30_000 })
  })

  test('a log that cannot be read says so, and can be tried again', async ({ page }) => {
    await page.route(/requestLogs\.list/, (route) => route.abort())
    await getSearchBox(page, 'Request ID').fill('checkout-0001')
    await expect(page.getByText('This could not be loaded')).toBeVisible()
    await page.unrouteAll()
    await getButton(page, 'Try again').click()
    await expect(getEntries(page)).toHaveCount(1)
  })
})

test('an operator cannot open these pages', async ({ page, signInAs }) => {
  await signInAs('operator')
  for (const path of ['/request-log', '/request-log/entry', `/api-keys/client?id=${shop.id}`]) {
    await page.goto(path)
    await expect(page.getByText('Your role does not allow this')).toBeVisible()
  }
})

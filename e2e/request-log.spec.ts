import type { Page } from '@playwright/test'
import { expectAccessible } from './harness/axe.ts'
import { button, fact, goTo, row } from './harness/console.ts'
import { mutate, orderOf, panel } from './harness/orders.ts'
import { expect, test } from './harness/test.ts'

test.describe.configure({ mode: 'serial' })

const READS = 60
let shop: { id: string; key: string }

const entries = (page: Page) => page.locator('tbody tr')
const search = (page: Page, name: string) => page.getByRole('searchbox', { name })

/** The log is written after the answer has gone. */
async function refreshUntil(page: Page, count: number): Promise<void> {
  await expect(async () => {
    await button(page, 'Refresh').click()
    await expect(entries(page)).toHaveCount(count, { timeout: 1000 })
  }).toPass()
}

test("the log starts empty, without the console's own reads, and then shows programs' calls", async ({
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
  await expect(page.getByText('No program has called yet')).toBeVisible()

  shop = await mutate(page, baseURL, 'clients.create', { name: 'Shop', scopes: ['*'], rateLimit: 'none' })
  const headers = { Authorization: `Bearer ${shop.key}` }
  for (let count = 0; count < READS; count++) await request.get('/api/v1/me', { headers })
  await request.get('/api/trpc/orders.list', { headers })
  await request.post('/api/v1/orders', {
    headers: { ...headers, 'Request-Id': 'checkout-0001' },
    data: orderOf('Ada Lovelace', { '<b>NONE</b>': 1 }),
  })
  await page.getByRole('checkbox', { name: 'Failures only' }).check()
  await refreshUntil(page, 1)
  await expect(entries(page)).toContainText(/POST \/api\/v1\/orders.*orders\.create.*Shop.*REST/)
})

test.describe('with calls in the log', () => {
  test.beforeEach(async ({ page, signInAs }) => {
    await signInAs('owner')
    await page.goto('/request-log')
  })

  test('paging shows each call once, and the page and the filters survive a reload', async ({ page }) => {
    const links = () =>
      entries(page)
        .getByRole('link')
        .evaluateAll((all) => all.map((a) => a.getAttribute('href')))
    await expect(entries(page)).toHaveCount(50)
    const first = await links()
    await button(page, 'Older').click()
    await expect(entries(page)).toHaveCount(READS + 2 - 50)
    expect(new Set([...first, ...(await links())]).size).toBe(READS + 2)
    await expect(button(page, 'Older')).toBeDisabled()
    await button(page, 'Newer').click()
    await expect.poll(links).toEqual(first)

    await button(page, 'Older').click()
    await expect(page).toHaveURL(/cursor=/)
    await page.reload()
    await expect(entries(page)).toHaveCount(READS + 2 - 50)
    await search(page, 'Path or procedure').fill('orders')
    await expect(entries(page)).toHaveCount(2)
    await page.getByRole('combobox', { name: 'Protocol' }).selectOption('tRPC')
    await expect(page).toHaveURL(/door=trpc/)
    await page.reload()
    await expect(entries(page)).toHaveText([/orders\.list/])
    await expectAccessible(page)

    await page.goto('/request-log?from=2020-01-01&to=2020-01-02')
    await expect(page.getByText('No call matches')).toBeVisible()
    await button(page, 'Clear filters').click()
    await expect(entries(page)).toHaveCount(50)
  })

  test('an entry has its error and its masked input, as text', async ({ page }) => {
    await search(page, 'Request ID').fill('checkout-0001')
    await expect(entries(page)).toHaveCount(1)
    await entries(page).getByRole('link').click()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('POST /api/v1/orders')
    await page.reload()
    await expect(page.getByRole('main').getByRole('alert')).toContainText('<b>NONE</b>')
    expect(JSON.parse(await panel(page, 'Input').locator('pre').innerText())).toMatchObject({
      items: [{ skuId: '<b>NONE</b>', quantity: 1 }],
      shippingAddress: { name: '***', address1: '***' },
    })
    await expect(fact(page, 'Request ID')).toHaveText('checkout-0001')
    await expectAccessible(page)
  })

  test('a pasted Request-Id is found whoever made it, and whatever the filters', async ({
    page,
    request,
  }) => {
    const wrongKey = await request.get('/api/v1/orders', { headers: { Authorization: 'Bearer wrong' } })
    const byPerson = await page.request.get('/api/trpc/warehouses.list')
    await page.goto(`/request-log?client=${shop.id}&door=graphql`)
    for (const [answer, caller] of [
      [wrongKey, 'Not identified'],
      [byPerson, 'Sam owner'],
    ] as const) {
      await search(page, 'Request ID').fill(` Request-Id: ${answer.headers()['request-id']} `)
      await expect(page).toHaveURL(new RegExp(`requestId=${answer.headers()['request-id']}`))
      await refreshUntil(page, 1)
      await expect(entries(page)).toContainText(caller)
    }
    await search(page, 'Request ID').fill('never-sent')
    await expect(page.getByText('The log has no such request')).toBeVisible()
  })

  test("a client's numbers lead to lists of that length", async ({ page }) => {
    await goTo(page, 'API keys')
    await page.getByRole('link', { name: 'Shop' }).click()
    await expect(fact(page, 'Calls')).toHaveText(String(READS + 2))
    await expectAccessible(page)

    for (const [number, procedure] of [
      [fact(page, 'Failed').getByRole('link'), 'orders.create'],
      [row(page, 'orders.list').getByRole('link'), 'orders.list'],
      [page.locator('.recharts-bar').last().locator('path'), 'orders.create'],
    ] as const) {
      await number.click()
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Request log')
      await expect(entries(page)).toHaveText([new RegExp(procedure)])
      await page.goBack()
    }
  })

  test('the page does not feed itself', async ({ page }) => {
    await page.goto('/request-log?callers=all')
    await expect(row(page, 'requestLogs.list').first()).toContainText('Sam owner')

    let reads = 0
    page.on('request', (request) => (reads += Number(request.url().includes('requestLogs.list'))))
    // Tried again, since connecting to the live updates also reads the page once or twice.
    await expect(async () => {
      reads = 0
      await button(page, 'Refresh').click()
      // Time for that read to be logged, and for a live update to follow if it caused one.
      await page.waitForTimeout(3000)
      expect(reads).toBe(1)
    }).toPass({ timeout: 30_000 })
  })

  test('a log that cannot be read says so, and can be tried again', async ({ page }) => {
    await page.route(/requestLogs\.list/, (route) => route.abort())
    await search(page, 'Request ID').fill('checkout-0001')
    await expect(page.getByText('This could not be loaded')).toBeVisible()
    await page.unrouteAll()
    await button(page, 'Try again').click()
    await expect(entries(page)).toHaveCount(1)
  })
})

test('an operator is told that these pages are not theirs', async ({ page, signInAs }) => {
  await signInAs('operator')
  for (const path of ['/request-log', '/request-log/entry', `/api-keys/client?id=${shop.id}`]) {
    await page.goto(path)
    await expect(page.getByText('Your role does not allow this')).toBeVisible()
  }
})

import { readFileSync } from 'node:fs'
import type { Locator, Page } from '@playwright/test'
import { expectAccessible } from './harness/axe.ts'
import { getButton, getDetail } from './harness/console.ts'
import { createApiKey, createRestClient } from './harness/rest.ts'
import { expect, test } from './harness/test.ts'

/** The round trips of each row. A subscriber's depend on how many events it is sent. */
const SCENARIOS: Record<string, Record<string, number | undefined>> = {
  'One order': { 'tRPC, One call each': 1, 'REST, Plain HTTP': 1, 'GraphQL, Chosen fields': 1 },
  'A whole screen': {
    'tRPC, Batched': 2,
    'tRPC, With embed': 2,
    'REST, Separate calls': 5,
    'REST, With embed': 2,
    'GraphQL, Chosen fields': 1,
  },
  'Three fields': { 'tRPC, One call each': 1, 'REST, Plain HTTP': 1, 'GraphQL, Chosen fields': 1 },
  'Wait for a change': {
    'tRPC, Full response': 5,
    'tRPC, Subscription': undefined,
    'REST, ETag and 304': 5,
    'REST, One field': 5,
    'GraphQL, Chosen fields': 5,
  },
  'Safe retry': { 'tRPC, One call each': 2, 'REST, With a key': 2, 'REST, No key': 2 },
  'Two errors': { 'tRPC, One call each': 2, 'REST, Plain HTTP': 2, 'GraphQL, Read-only': 2 },
  'Follow actions': { 'tRPC, One call each': 7, 'REST, Plain HTTP': 7 },
}

const getWaterfall = (page: Page) => page.getByRole('region', { name: 'Waterfall' })
const getWaterfallRow = (page: Page, name: string) =>
  getWaterfall(page).getByRole('group', { name, exact: true })
const getStylePanel = (page: Page, name: string) => page.getByRole('region', { name, exact: true })
const getRequestList = (scope: Locator) => scope.getByRole('list', { name: 'Requests and responses' })

async function waitForRuns(page: Page) {
  await expect(getWaterfall(page)).toHaveAttribute('aria-busy', 'false', { timeout: 60_000 })
  await expect(getWaterfall(page).getByRole('alert')).toHaveCount(0)
}

async function open(page: Page, query: string) {
  await page.goto(`/compare?${query}`)
  await waitForRuns(page)
}

test('a viewer runs every scenario, sees the requests that the browser made, and changes nothing real', async ({
  page,
  request,
  waybill,
  signInAs,
}) => {
  // The same SKU as the scenarios order, so that a stray write would succeed.
  const rest = createRestClient(request, await createApiKey(waybill))
  await rest('POST', '/products', { name: 'Real mug', skus: [{ skuId: 'SKU001' }] })
  await rest('PUT', '/warehouses/MAIN/stock/SKU001', { onHand: 50 })
  await rest('POST', '/orders', {
    channel: 'WEB',
    items: [{ skuId: 'SKU001', quantity: 1, unitPrice: '9' }],
    shippingAddress: { name: 'Sample Buyer', country: 'US', city: 'Austin', address1: '1 Sample St' },
  })
  const fetchLiveData = () =>
    Promise.all(['/orders?embed=events', '/stock', '/stock-movements'].map((path) => rest('GET', path)))
  const before = await fetchLiveData()

  await signInAs('viewer')
  await open(page, 'scenario=list&delay=0')
  let requests: string[] = []
  page.on('request', (outgoing) => {
    const { pathname, search } = new URL(outgoing.url())
    if (outgoing.headers()['waybill-practice'] === 'run')
      requests.push(`${outgoing.method()} ${pathname}${search}`)
  })

  for (const [scenario, rows] of Object.entries(SCENARIOS)) {
    await test.step(scenario, async () => {
      requests = []
      await getButton(page, scenario).click()
      await expect(getButton(page, scenario)).toHaveAttribute('aria-pressed', 'true')
      await waitForRuns(page)

      // The rows ran one after another, so each accounts for the next few of the browser's requests.
      for (const [name, expected] of Object.entries(rows)) {
        const roundTrips = Number(await getDetail(getWaterfallRow(page, name), 'Round trips').textContent())
        if (expected) expect(roundTrips, name).toBe(expected)
        const [style = '', variant = ''] = name.split(', ')
        const choice = getStylePanel(page, style).getByRole('radiogroup')
        if (await choice.isVisible()) await choice.getByText(variant).click()
        const readListedRequests = () =>
          getRequestList(getStylePanel(page, style))
            .locator('summary')
            .evaluateAll((all) => all.map((each) => each.getAttribute('title')))
        await expect.poll(readListedRequests, name).toEqual(requests.splice(0, roundTrips))
      }
      expect(requests).toEqual([])
    })
  }
  expect(await fetchLiveData()).toEqual(before)
})

test('shows the source file that ran, and the raw 304 response', async ({ page, signInAs }) => {
  await signInAs('viewer')
  const statuses: number[] = []
  page.on('response', (response) => {
    if (/\/api\/v1\/orders\/\w+$/.test(response.url())) statuses.push(response.status())
  })
  await open(page, 'scenario=poll&delay=0')
  expect(statuses).toEqual([200, 304, 304, 304, 200])

  const rest = getStylePanel(page, 'REST')
  const file = new URL('../packages/scenarios/src/callers/poll/rest-etag.ts', import.meta.url)
  expect(await rest.getByRole('group', { name: 'The code that runs' }).textContent()).toBe(
    readFileSync(file, 'utf8'),
  )
  await getRequestList(rest).locator('summary').nth(1).click()
  await expect(rest.getByRole('group', { name: 'Request', exact: true })).toContainText('if-none-match: "')
  await expect(rest.getByRole('group', { name: 'Response' })).toContainText('HTTP/1.1 304 Not Modified')
  await expectAccessible(page)
})

test('adds the delay once for each sequential round trip', async ({ page, signInAs }) => {
  await signInAs('viewer')
  await open(page, 'scenario=screen&delay=0')
  await page.getByRole('slider', { name: 'Delay per round trip' }).press('End')
  await expect(page).toHaveURL(/delay=400/)
  await waitForRuns(page)
  const separate = getWaterfallRow(page, 'REST, Separate calls')
  await expect(getDetail(separate, 'In sequence')).toHaveText('2')
  expect(Number((await getDetail(separate, 'Time').textContent())?.replace(/\D/g, ''))).toBeGreaterThan(790)
})

test('counts the orders that a retry created, and says what GraphQL cannot do, on a phone', async ({
  page,
  signInAs,
}) => {
  await signInAs('viewer')
  await page.setViewportSize({ width: 390, height: 800 })
  await open(page, 'scenario=retry&delay=0')
  await expect(getWaterfallRow(page, 'REST, With a key')).toContainText('1 order created')
  await expect(getWaterfallRow(page, 'REST, No key')).toContainText('2 orders created')
  await expect(getWaterfallRow(page, 'GraphQL')).toContainText('read-only, so it cannot do this')
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
  await expectAccessible(page)
})

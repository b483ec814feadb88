import type { Page, Request } from '@playwright/test'
import { getPackingSlipsPath, getPickListPath } from '../apps/web/src/paths.ts'
import { expectAccessible } from './harness/axe.ts'
import { getButton, getField, getRow } from './harness/console.ts'
import { buildOrder, expectStatus, getPanel, mutate, submitDialog } from './harness/orders.ts'
import { expect, test } from './harness/test.ts'

let call: (path: string, input?: object) => ReturnType<typeof mutate>
let hasCatalog = false

test.beforeEach(async ({ page, baseURL, signInAs }) => {
  await signInAs('owner')
  call = (path, input) => mutate(page, baseURL, path, input)
  if (hasCatalog) return
  await call('products.create', { name: 'Mug', skus: [{ skuId: 'MUG' }] })
  await call('products.create', { name: 'Gift card', skus: [{ skuId: 'CARD', tracked: false }] })
  await call('stock.count', { code: 'MAIN', skuId: 'MUG', onHand: 10_000 })
  hasCatalog = true
})

/** An order of a mug and a gift card, after these actions. */
async function placeOrder(...actions: string[]) {
  const order = await call('orders.create', buildOrder('Ada Byron', { MUG: 1, CARD: 1 }))
  for (const action of actions) {
    const parcel = action === 'ship' && { carrier: 'Parcelco', trackingNumber: `PC-${order.number}` }
    await call(`orders.${action}`, { id: order.id, ...parcel })
  }
  return order
}

async function placeOrderOfEachKind() {
  const orders = {
    ready: await placeOrder('confirm'),
    pending: await placeOrder(),
    held: await placeOrder('confirm', 'hold'),
    shipped: await placeOrder('confirm', 'ship'),
    cancelled: await placeOrder('cancel'),
    erased: await placeOrder('cancel', 'erase'),
  }
  return { ...orders, query: `orders=${Object.values(orders).map(({ id }) => id)}` }
}

const getSlips = (page: Page) => page.getByRole('region', { name: /^Order #/ })
const getNotice = (page: Page, title: string) => page.getByRole('status').filter({ hasText: title })

test('slips of held and finished orders are left out and named, or marked on request', async ({ page }) => {
  const { ready, pending, held, shipped, cancelled, query } = await placeOrderOfEachKind()
  await page.goto(`/orders/packing-slips?${query}`)
  await expect(getSlips(page)).toHaveText([
    new RegExp(`^Packing slip · Order #${ready.number}`),
    new RegExp(`^Not confirmed yet.*#${pending.number}`),
  ])
  for (const line of [
    `On hold: #${held.number}`,
    `Already shipped: #${shipped.number}`,
    `Cancelled: #${cancelled.number}`,
    '1 order was erased or cannot be found.',
  ])
    await expect(getNotice(page, '4 orders are left out')).toContainText(line)
  await expectAccessible(page)

  await page.getByRole('checkbox', { name: 'Include 2 held or shipped, marked' }).press('Space')
  await expect(getNotice(page, '3 slips are marked')).toContainText(`On hold: #${held.number}`)
  await page.emulateMedia({ media: 'print' })
  await expect(getSlips(page)).toHaveCount(4)
  await expect(getPanel(page, `Order #${held.number}`).getByText('On hold: do not ship')).toBeVisible()
  await expect(getPanel(page, `Order #${shipped.number}`).getByText('Copy: already shipped')).toBeVisible()

  await page.emulateMedia({ media: 'screen' })
  await page.goto(`/orders/packing-slips?orders=${held.id}`)
  await expect(getNotice(page, '1 order is left out')).toBeVisible()
  await expect(getButton(page, 'Print')).toBeDisabled()
})

test('a pick list has untracked lines, and names the orders that it leaves out', async ({ page }) => {
  const { ready, pending, held, query } = await placeOrderOfEachKind()
  await page.goto(`/orders/pick-list?${query}`)
  for (const skuId of ['MUG', 'CARD'])
    await expect(getRow(page, skuId).locator('small')).toHaveText(
      `#${ready.number} × 1, #${pending.number} × 1`,
    )
  await expect(getPanel(page, 'Untracked items')).toContainText('Gift card')
  await expect(getNotice(page, '4 orders are left out')).toContainText(`On hold: #${held.number}`)
  await expectAccessible(page)
})

test('the ship dialog warns of a number that is in use, and goes on only when told to', async ({ page }) => {
  const [first, second] = [await placeOrder('confirm', 'ship'), await placeOrder('confirm')]
  const dialog = page.getByRole('dialog')
  await page.goto(`/orders/${second.id}`)
  await getButton(page, 'Ship').click()
  await dialog.getByRole('combobox', { name: 'Carrier' }).fill('Parcelco')
  await getField(page, 'Tracking number').focus()

  // The second scan replaces the first, and its Enter does not pass the warning.
  for (const number of [`PC-${first.number}`, `pc-${first.number}`]) {
    await page.keyboard.type(`${number}\n`)
    await expect(dialog.getByRole('alert')).toContainText(
      `${number} is already on a shipment of order #${first.number}.`,
    )
  }
  await page.keyboard.press('Enter')
  await expectAccessible(page)
  await expectStatus(page, 'Confirmed')

  await dialog.getByRole('checkbox', { name: 'Use this number anyway' }).press('Space')
  await submitDialog(page, 'Ship 2 units')
  await expectStatus(page, 'Shipped')
})

test("a shipment's buttons follow its actions, and a voided one's number is free again", async ({ page }) => {
  const order = await placeOrder('confirm', 'ship')
  const parcels = page.getByRole('group', { name: `Parcelco PC-${order.number}` })
  await page.goto(`/orders/${order.id}`)
  await expect(parcels.getByRole('button')).toHaveText(['Add event', 'Void'])
  await getButton(parcels, 'Void').click()
  await submitDialog(page, 'Void shipment')
  await expect(parcels.getByRole('button')).toHaveCount(0)

  await getButton(page, 'Ship').click()
  await page.getByRole('combobox', { name: 'Carrier' }).fill('Parcelco')
  await getField(page, 'Tracking number').fill(`PC-${order.number}`)
  await submitDialog(page, 'Ship 2 units')

  await call('returns.create', {
    id: order.id,
    items: [{ itemId: order.items[0].id, quantity: 1 }],
    restock: true,
  })
  await expect(parcels.getByRole('button')).toHaveText(['Add event'])
})

test.describe('in a zone far from the parcel', () => {
  test.use({ timezoneId: 'Pacific/Honolulu' })

  test("a carrier's data has its attribution, and times without a zone stay as written", async ({ page }) => {
    const order = await placeOrder('confirm')
    await call('orders.ship', { id: order.id, carrier: 'DHL', trackingNumber: 'JD-1' })
    const [{ id }] = (await (await page.request.get(`/api/v1/orders/${order.id}/shipments`)).json()).data
    await call('shipments.addTrackingEvent', { id, status: 'RETURNING', description: '2026-06-20T09:30:00' })
    await call('shipments.addTrackingEvent', { id, status: 'RETURNED', description: '2026-06-21' })

    // This installation polls no carrier, so the fields that only the poller sets are filled in on the way.
    await page.route(/shipments\.tracking|orders\.get/, async (route) => {
      const body = await (await route.fetch()).text()
      const json = JSON.parse(body, (key, value) => {
        if (key === 'trackingAttribution') return 'Delivered by Deutsche Post DHL Group'
        if (key === 'unmatched') return true
        return value?.localTime === null ? { ...value, localTime: value.description, description: '' } : value
      })
      await route.fulfill({ json })
    })
    await page.goto(`/orders/${order.id}`)
    const parcel = page.getByRole('group', { name: 'DHL JD-1' })
    await expect(parcel).toContainText(
      'Returned to senderJun 21, 2026Returning to senderJun 20, 2026, 09:30 local time',
    )
    await expect(parcel).toContainText('Delivered by Deutsche Post DHL Group')
    await expect(parcel).toContainText('Parcel not identified')
    await expectAccessible(page)
    await page.unrouteAll({ behavior: 'ignoreErrors' })
  })
})

test('a selection of 1,000 orders is printed whole, in requests that a proxy takes', async ({
  page,
  context,
}) => {
  const ids: string[] = []
  for (const skuId of ['MUG', 'CARD']) {
    const { results } = await call('orderBatches.create', {
      orders: Array(500).fill(buildOrder('Ada Byron', { [skuId]: 1 })),
    })
    ids.push(...results.map(({ order }) => order.id))
  }
  const requests: Request[] = []
  context.on('request', (request) => requests.push(request))

  await page.goto(getPickListPath(ids))
  for (const sheet of ['MAIN', 'Untracked items'])
    await expect(getPanel(page, sheet)).toContainText('500 orders · 500 units')
  await page.getByRole('combobox', { name: 'Warehouse' }).click()
  await page.getByRole('option', { name: 'MAIN' }).click()
  await expect(page).toHaveURL(/warehouse=MAIN/)
  await page.reload()
  await expect(getPanel(page, 'MAIN')).toContainText('500 orders · 500 units')

  await page.goto(getPackingSlipsPath(ids))
  await expect(page.locator('main section')).toHaveCount(1000)
  const lines = requests.flatMap((request) => [
    request.url().split('#')[0],
    ...Object.values(request.headers()),
  ])
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThan(8000)

  await page.goto(getPickListPath(ids).split('#')[0])
  await expect(page.getByText('This link has lost its orders')).toBeVisible()
  await expect(getButton(page, 'Print')).toBeDisabled()
})

test('a large selection passes from the order list to its pick list', async ({ page }) => {
  await call('orderBatches.create', {
    orders: Array(75).fill({ ...buildOrder('Ada Byron', { MUG: 1 }), channel: 'FAIR' }),
  })
  await page.goto('/orders?channel=FAIR')
  const bar = page.getByRole('group', { name: 'Selected orders' })
  for (const count of [25, 50, 75]) {
    if (count > 25) await page.getByRole('button', { name: 'Next page' }).click()
    await expect(page.getByText(`${count - 24}–${count} of 75`)).toBeVisible()
    await page.getByRole('checkbox', { name: 'Select all on this page' }).check()
  }
  await bar.getByRole('link', { name: 'Pick list' }).click()
  await expect(getPanel(page, 'MAIN')).toContainText('75 orders · 75 units')
})

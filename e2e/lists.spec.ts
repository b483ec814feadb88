import type { Page } from '@playwright/test'
import { expectAccessible } from './harness/axe.ts'
import { getButton, getField, getRow, goTo } from './harness/console.ts'
import { buildOrder, submitDialog } from './harness/orders.ts'
import { type Call, expect, test as base } from './harness/test.ts'

interface Fixtures {
  /** Orders named "<channel> 1" and so on, in a channel of their own. */
  place: (channel: string, count: number) => Promise<{ id: string; number: number }[]>
}

const test = base.extend<Fixtures>({
  place: ({ call }, use) =>
    use(async (channel, count) => {
      const skuId = `ITEM-${channel}`
      await call('products.create', { name: skuId, skus: [{ skuId, tracked: false }] })
      const orders = Array.from({ length: count }, (_, index) => ({
        ...buildOrder(`${channel} ${index + 1}`, { [skuId]: 1 }),
        channel,
      }))
      const placed = []
      while (orders.length > 0) {
        const { results } = await call('orderBatches.create', { orders: orders.splice(0, 500) })
        placed.push(...results.map(({ order }) => order))
      }
      return placed
    }),
})

test.beforeEach(({ signInAs }) => signInAs('owner'))

const selectPage = (page: Page) => page.getByRole('checkbox', { name: 'Select all on this page' }).check()

const getOutcome = (page: Page, { number }: { number: number }) =>
  page
    .getByRole('dialog')
    .getByRole('listitem')
    .filter({ hasText: new RegExp(`^#${number} `) })

const getNumberField = (page: Page, { number }: { number: number }) =>
  getField(page, `Tracking number of order #${number}`)

async function openShipDialog(page: Page, call: Call, channel: string, orders: { id: string }[]) {
  for (const { id } of orders) await call('orders.confirm', { id })
  await page.goto(`/orders?channel=${channel}&sort=number`)
  await selectPage(page)
  await getButton(page, 'Ship').click()
  await page.getByRole('combobox', { name: 'Carrier' }).fill('Parcelco')
}

async function readTrackingNumbers(page: Page, { id }: { id: string }): Promise<string[]> {
  const input = JSON.stringify({ id, embed: 'shipments' })
  const response = await page.request.get('/api/trpc/orders.get', { params: { input } })
  return (await response.json()).result.data.shipments.map(({ trackingNumber }) => trackingNumber)
}

test('keeps the page size in the URL, and the first row in view', async ({ page, place }) => {
  await place('SIZE', 30)
  await page.goto('/orders?channel=SIZE&page=2')
  await page.getByRole('combobox', { name: 'Rows per page' }).selectOption('10')
  await expect(page.getByText('21–30 of 30')).toBeVisible()
  await expect(page).toHaveURL(/size=10/)
  await page.reload()
  await expect(page.getByText('21–30 of 30')).toBeVisible()
  await page.goto('/orders?channel=SIZE&size=7&page=99999999')
  await expect(page.getByText('26–30 of 30')).toBeVisible()

  await page.goto('/request-log?callers=all&size=10')
  await expect(page.getByRole('row')).toHaveCount(11)
  await expect(page.getByRole('combobox', { name: 'Rows per page' })).toHaveValue('10')
})

test('takes any text as the channel', async ({ page }) => {
  await page.goto('/orders')
  await page.getByRole('searchbox', { name: 'Channel' }).fill('my shop 淘宝')
  await expect(page.getByText('Nothing matches')).toBeVisible()
})

test('keeps a selection through paging, printing, an order and other filters', async ({ page, place }) => {
  await place('KEEP', 12)
  await page.goto('/orders?channel=KEEP&size=10&sort=number')
  await getRow(page, 'KEEP 1').getByRole('checkbox').check()
  await getButton(page, 'Next page').click()
  await getRow(page, 'KEEP 12').getByRole('checkbox').check()

  await page.getByRole('link', { name: 'Packing slips' }).click()
  await expect(page).toHaveURL(/packing-slips/)
  await page.goBack()
  await getRow(page, 'KEEP 11').getByRole('link').click()
  await expect(page).toHaveURL(/ord_/)
  await page.goBack()
  await page.reload()
  await expect(page.getByText('2 selected')).toBeVisible()
  await expect(getRow(page, 'KEEP 12').getByRole('checkbox')).toBeChecked()

  await goTo(page, 'Orders')
  await page.getByRole('searchbox', { name: 'Search' }).fill('keep 12')
  await expect(page.getByText('Includes 1 that you selected under other filters.')).toBeVisible()
  await expectAccessible(page)
  await getButton(page, 'Deselect those').click()
  await expect(page.getByText('1 selected')).toBeVisible()
})

test('goes back from a last page that an action has emptied', async ({ page, place }) => {
  await place('LAST', 11)
  await page.goto('/orders?channel=LAST&status=PENDING&size=10&page=2')
  await selectPage(page)
  await page.evaluate(() =>
    new MutationObserver(() => {
      if (document.body.textContent.includes('Nothing matches')) console.error('"Nothing matches" was shown.')
    }).observe(document.body, { childList: true, subtree: true }),
  )
  await getButton(page, 'Confirm').click()
  await getButton(page, 'Confirm 1 order').click()
  await submitDialog(page, 'Done')
  await expect(page.getByText('1–10 of 10')).toBeVisible()
  await expect(page).not.toHaveURL(/page=2/)
})

test('acts on all that match, and scrolls to the row that failed', async ({ page, place, call }) => {
  const orders = await place('ALL', 45)
  await page.goto('/orders?channel=ALL&sort=number')
  await selectPage(page)
  await getButton(page, 'Select all 45 that match').click()
  await expect(page.getByText('45 selected')).toBeVisible()
  await getButton(page, 'Confirm').click()
  const changed = getOutcome(page, orders[40])
  await expect(changed).toBeAttached()
  await expect(changed).not.toBeInViewport()

  await call('payments.create', { id: orders[40].id, amount: '1' })
  await getButton(page, 'Confirm 45 orders').click()
  await expect(page.getByText('44 done, 1 failed')).toBeVisible()
  await expect(changed).toBeInViewport()
  await expect(changed).toBeFocused()
  await getButton(page, 'Confirm 1 order').click()
  await expect(page.getByText('45 done, 0 failed')).toBeVisible()
})

test('warns of a tracking number that is typed twice', async ({ page, place, call }) => {
  const orders = await place('TWICE', 3)
  await openShipDialog(page, call, 'TWICE', orders)
  await getNumberField(page, orders[0]).focus()
  await page.keyboard.type('TW-1\ntw-1\nTW-3\n')
  await expect(getOutcome(page, orders[1])).toContainText(`Same as #${orders[0].number}`)
  await expect(page.getByText('Correct the number, or select this checkbox.')).toBeVisible()
  await expect(getNumberField(page, orders[1])).toBeFocused()
  await expectAccessible(page)
  expect(await readTrackingNumbers(page, orders[0])).toEqual([])

  const sharesParcel = page.getByRole('checkbox', { name: 'These orders go in one parcel' })
  await sharesParcel.check()
  await getNumberField(page, orders[2]).fill('TW-1')
  await expect(sharesParcel).not.toBeChecked()
  await sharesParcel.check()
  await getButton(page, 'Ship 3 orders').click()
  await expect(page.getByText('3 done')).toBeVisible()
})

test('keeps scanned tracking numbers over a reload, and warns of one that has shipped before', async ({
  page,
  place,
  call,
}) => {
  const [earlier, ...orders] = await place('AGAIN', 3)
  await call('orders.confirm', { id: earlier.id })
  await call('orders.ship', { id: earlier.id, carrier: 'Parcelco', trackingNumber: 'AG-1' })
  await openShipDialog(page, call, 'AGAIN', orders)
  await getNumberField(page, orders[0]).fill('AG-1')
  await page.reload()
  await getButton(page, 'Ship').click()
  await expect(getNumberField(page, orders[0])).toHaveValue('AG-1')

  await getNumberField(page, orders[1]).fill('AG-3')
  await page.keyboard.press('Enter')
  await expect(getOutcome(page, orders[0])).toContainText(`Same as #${earlier.number}`)
  expect(await readTrackingNumbers(page, orders[0])).toEqual([])
  await page.keyboard.press('Escape')
  await submitDialog(page, 'Discard')
  await expect(getButton(page, 'Ship')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(getNumberField(page, orders[0])).toHaveValue('')
})

test('ships each order once when responses are lost and rows are corrected', async ({
  page,
  place,
  call,
}) => {
  const orders = await place('LOST', 3)
  const [corrected, neverSent, unchanged] = orders
  await openShipDialog(page, call, 'LOST', orders)
  await page.route('**/orders.ship*', async (route) => {
    if (route.request().postDataJSON().id !== neverSent.id) await route.fetch()
    await route.abort()
  })
  await getNumberField(page, corrected).focus()
  await page.keyboard.type('TYPO-1\nTYPO-2\nGOOD-3\n')
  await expect(page.getByText('No response')).toHaveCount(3)

  await page.unroute('**/orders.ship*')
  await getNumberField(page, corrected).fill('GOOD-1')
  await getNumberField(page, neverSent).fill('GOOD-2')
  await getButton(page, 'Ship 3 orders').click()
  await expect(page.getByText('3 done, 0 failed')).toBeVisible()
  await expect(getOutcome(page, corrected)).toContainText(
    'with Parcelco TYPO-1, so your change was not applied',
  )
  await expect(getOutcome(page, unchanged)).not.toContainText('not applied')
  expect(await Promise.all(orders.map((order) => readTrackingNumbers(page, order)))).toEqual([
    ['TYPO-1'],
    ['GOOD-2'],
    ['GOOD-3'],
  ])
})

test('says what cancelling leaves owed back, and lists those orders', async ({ page, place, call }) => {
  const [paid, partlyPaid, unpaid] = await place('OWED', 3)
  await call('payments.create', { id: paid.id, amount: '10' })
  await call('payments.create', { id: partlyPaid.id, amount: '2.50' })
  await page.goto('/orders?channel=OWED')
  await selectPage(page)
  await getButton(page, 'Cancel').click()
  await expect(page.getByText('You will owe $12.50 back on 2 paid orders.')).toBeVisible()
  await expect(getOutcome(page, partlyPaid)).toContainText('$2.50 to refund')
  await expect(getOutcome(page, unpaid)).not.toContainText('to refund')
  await getButton(page, 'Cancel 3 orders').click()
  await expect(page.getByRole('link', { name: 'Show overpaid orders' })).toHaveAttribute(
    'href',
    /overpaid=true/,
  )
  await expectAccessible(page)
  await submitDialog(page, 'Done')

  await getButton(page, 'Filters').click()
  await page.getByRole('checkbox', { name: 'Overpaid' }).check()
  await expect(page.getByText('1–2 of 2')).toBeVisible()
})

test('selects at most 1,000, and gives up on them when nothing responds', async ({ page, place }) => {
  await place('MANY', 1001)
  await page.goto('/orders?channel=MANY')
  await selectPage(page)
  await getButton(page, 'Select the first 1,000 of 1,001 that match').click()
  await expect(page.getByText('1,000 selected')).toBeVisible()
  await expect(page.getByText('1,001 match, but at most 1,000 can be selected at once.')).toBeVisible()

  await page.route('**/orders.confirm*', (route) => route.abort())
  await getButton(page, 'Confirm').click()
  await getButton(page, 'Confirm 1,000 orders').click()
  await expect(page.getByText('0 done, 20 failed')).toBeVisible()
  await expect(getButton(page, 'Confirm 1,000 orders')).toBeEnabled()
})

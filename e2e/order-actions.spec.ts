import type { Page } from '@playwright/test'
import { expectAccessible } from './harness/axe.ts'
import { getButton, getDetail, getField, getRow, loadSamples } from './harness/console.ts'
import { buildOrder, clickMoreMenuItem, expectStatus, getPanel, submitDialog } from './harness/orders.ts'
import { expect, test } from './harness/test.ts'

test.beforeEach(async ({ page, signInAs }) => {
  await signInAs('owner')
  const response = await page.request.get('/api/trpc/samples.available')
  if ((await response.json()).result.data) await loadSamples(page)
})

function getOutcome(page: Page, name: string) {
  return page.getByRole('dialog').getByRole('listitem').filter({ hasText: name })
}

test('asks before leaving the page while a bulk action runs', async ({ page, call }) => {
  await call('orders.create', buildOrder('Slow Confirmation', { SKU001: 1 }))
  const asksBeforeLeaving = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })))
  let resume
  const resumed = new Promise((resolve) => (resume = resolve))
  await page.route('**/orders.confirm*', (route) => resumed.then(() => route.continue()))

  await page.goto('/orders?q=Slow+Confirmation')
  await page.getByRole('checkbox', { name: 'Select all on this page' }).check()
  await getButton(page, 'Confirm').click()
  await getButton(page, 'Confirm 1 order').click()
  await expect.poll(asksBeforeLeaving).toBe(true)
  resume()
  await expect(page.getByText('1 done')).toBeVisible()
  await expect.poll(asksBeforeLeaving).toBe(false)
})

test('bulk actions report an outcome for each order', async ({ page, call }) => {
  await call('orders.create', buildOrder('Bulk One', { SKU001: 1 }))
  await call('orders.create', buildOrder('Bulk Two', { SKU001: 1 }))
  const raced = await call('orders.create', buildOrder('Bulk Raced', { SKU001: 1 }))
  await call('orders.create', buildOrder('Bulk Held', { 'GRINDER-ST': 1 }))
  const selectAll = page.getByRole('checkbox', { name: 'Select all on this page' })

  await page.goto('/orders?q=Bulk')
  await selectAll.check()
  await getButton(page, 'Confirm').click()
  await call('orders.cancel', { id: raced.id })
  await getButton(page, 'Confirm 3 orders').click()
  await expect(page.getByText('2 done, 1 failed, 1 skipped')).toBeVisible()
  await expect(getOutcome(page, 'Bulk One')).toContainText('Confirmed')
  await expect(getOutcome(page, 'Bulk Raced')).toContainText('Someone changed this')
  await expect(getOutcome(page, 'Bulk Held')).toContainText('Skipped: On hold')
  await expectAccessible(page)
  await submitDialog(page, 'Done')
  await expect(page.getByText('4 selected')).toBeVisible()
  await expect(getRow(page, 'Bulk One')).toContainText('Confirmed')

  await selectAll.press('Enter')
  await expect(page.getByRole('group', { name: 'Selected orders' })).toBeFocused()
  await getButton(page, 'Ship').click()
  await page.getByRole('combobox', { name: 'Carrier' }).fill('Parcelco')
  await getButton(page, 'Ship 2 orders').click()
  await expect(getOutcome(page, 'Bulk One')).toContainText('Cannot be empty.')
  await expectAccessible(page, ['light'])
  await page.keyboard.type('BULK-2\nBULK-1\n')
  await expect(page.getByText('2 done, 0 failed, 2 skipped')).toBeVisible()
  await submitDialog(page, 'Done')

  await getButton(page, 'Cancel').click()
  await getButton(page, 'Cancel 1 order').click()
  await submitDialog(page, 'Done')
  await expect(getRow(page, 'Bulk Held')).toContainText('Cancelled')
  await page.goto('/orders?q=BULK-1')
  await expect(getRow(page, 'Bulk One')).toContainText('Shipped')
})

test('a long order is paged and searched in its forms', async ({ page, call }) => {
  const long = buildOrder('Lou Long', { SKU002: 1 })
  const filters = Array.from({ length: 39 }, () => ({ skuId: 'FILTER-100', quantity: 1, unitPrice: '1' }))
  const { id } = await call('orders.create', { ...long, items: [...filters, ...long.items] })
  await call('orders.confirm', { id })

  await page.goto(`/orders/${id}/edit`)
  await getButton(page, 'Page 4').click()
  const quantity = getField(page.getByRole('group', { name: 'SKU002' }), 'Quantity')
  await quantity.fill('none')
  await getButton(page, 'Page 1').click()
  await getButton(page, 'Save changes').click()
  await expect(quantity).toHaveAttribute('aria-invalid', 'true')
  await quantity.fill('5')
  await getButton(page, 'Save changes').click()

  await getButton(page, 'Ship').click()
  await getButton(page, 'None').click()
  await page.getByRole('dialog').getByRole('searchbox').pressSequentially('SKU002\n')
  await getField(page, 'Quantity of SKU002').fill('2')
  await expect(page.getByText('2 of 44 units')).toBeVisible()
})

test('a line without a SKU is given one', async ({ page, baseURL }) => {
  const csv = 'externalId,skuId,name,quantity,unitPrice,currency\nNO-SKU-1,,Mystery mug,2,3.00,USD\n'
  const response = await page.request.post('/api/trpc/imports.create', {
    multipart: { file: { name: 'orders.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) } },
    headers: { Origin: baseURL ?? '' },
  })
  await expect(response).toBeOK()

  await page.goto('/orders?holdReason=SKU_MISSING')
  await getRow(page, 'NO-SKU-1').getByRole('link').click()
  await getButton(page, 'Assign SKU').click()
  await expect(page.getByRole('dialog').locator('input').first()).toBeFocused()
  await page.keyboard.type('SKU002\n')
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('Enamel mug, white')
  await expectAccessible(page)
  await submitDialog(page, 'Assign SKU')
  await expectStatus(page, 'Pending')
  await expect(getRow(page, 'SKU002')).toBeVisible()
})

test('a held order whose stock has gone can wait for more', async ({ page, call }) => {
  const { id } = await call('orders.create', buildOrder('Hal Held', { 'BOARD-30': 20 }))
  await page.goto(`/orders/${id}`)
  await clickMoreMenuItem(page, 'Put on hold')
  await getField(page, 'Reason (optional)').fill('Checking the address')
  await expectAccessible(page, ['light'])
  await submitDialog(page, 'Put on hold')
  await expect(page.getByRole('status').filter({ hasText: 'Manual hold' })).toContainText(
    'Checking the address',
  )

  await call('orders.create', buildOrder('Quick Buyer', { 'BOARD-30': 20 }))
  await getButton(page, 'Release order').click()
  await expect(page.getByRole('dialog')).toContainText('BOARD-30 needs 20')
  await submitDialog(page, 'Wait for stock')
  await expect(page.getByRole('status').filter({ hasText: 'Waiting for stock' })).toBeVisible()
})

test('stale tracking is marked, and voiding a shipment reverts the order status', async ({ page, call }) => {
  const { id } = await call('orders.create', buildOrder('Val Void', { SKU001: 1 }))
  await call('orders.confirm', { id })
  await call('orders.ship', { id, carrier: 'Parcelco', trackingNumber: 'PC-9' })
  // The server's tests cover a carrier outage. Only the response matters here.
  await page.route(/shipments\.tracking/, async (route) => {
    const response = await route.fetch()
    await route.fulfill({ response, body: (await response.text()).replace('"stale":false', '"stale":true') })
  })
  await page.goto(`/orders/${id}`)
  await expect(getPanel(page, 'Shipments')).toContainText('May be out of date')
  await page.unrouteAll({ behavior: 'wait' })

  await getButton(page, 'Void').click()
  await submitDialog(page, 'Void shipment')
  await expectStatus(page, 'Confirmed')
  await expect(getPanel(page, 'Shipments')).toContainText('Voided')
})

test('a shipment can be voided while its order is held, but not once it is completed', async ({
  page,
  call,
}) => {
  const { id, items } = await call('orders.create', buildOrder('Pat Part', { SKU001: 2 }))
  const parcel = { id, carrier: 'Parcelco', items: [{ itemId: items[0].id, quantity: 1 }] }
  await call('orders.confirm', { id })
  await call('orders.ship', { ...parcel, trackingNumber: 'PC-P1' })
  await call('orders.hold', { id })
  await page.goto(`/orders/${id}`)
  await expectStatus(page, 'On hold')
  await expect(getButton(page, 'Void')).toBeVisible()

  await call('orders.release', { id })
  await call('orders.ship', { ...parcel, trackingNumber: 'PC-P2' })
  await expect(getButton(page, 'Void')).toHaveCount(2)
  await call('orders.complete', { id })
  await expectStatus(page, 'Completed')
  await expect(getButton(page, 'Void')).toHaveCount(0)
})

test('refunds are recorded up to what was paid', async ({ page, call }) => {
  const { id } = await call('orders.create', buildOrder('Rae Refund', { SKU001: 2 }))
  await page.goto(`/orders/${id}`)
  await expect(getButton(page, 'Record payment')).toBeVisible()
  await expect(getButton(page, 'Record refund')).toHaveCount(0)
  await call('payments.create', { id, amount: '20.00' })

  const amount = getField(page, 'Amount in USD')
  await getButton(page, 'Record refund').click()
  await expect(amount).toHaveValue('20.00')
  await amount.fill('20.01')
  await getButton(page.getByRole('dialog'), 'Record refund').click()
  await expect(page.getByRole('dialog')).toContainText('can still be refunded')
  await expectAccessible(page)
  await amount.fill('7.50')
  await submitDialog(page, 'Record refund')
  await expect(getPanel(page, 'Payment')).toContainText('Partially refunded')

  await getButton(page, 'Record refund').click()
  await expect(amount).toHaveValue('12.50')
  await submitDialog(page, 'Record refund')
  await expect(getDetail(page, 'Refunded')).toHaveText('$20.00')
  await expect(getButton(page, 'Record refund')).toHaveCount(0)
})

test('an order split over two warehouses is picked and shipped from each', async ({ page, call }) => {
  await call('warehouses.create', { code: 'NORTH', name: 'North depot', priority: 200 })
  await call('products.create', { name: 'Vase', skus: [{ skuId: 'VASE' }] })
  await call('stock.count', { code: 'NORTH', skuId: 'VASE', onHand: 5, location: 'N-1' })
  const { id } = await call('orders.create', buildOrder('Sue Split', { SKU001: 1, VASE: 2 }))
  await call('orders.confirm', { id })

  await page.goto(`/orders/${id}`)
  await clickMoreMenuItem(page, 'Pick list')
  await expect(getPanel(page, 'MAIN')).toContainText('SKU001')
  await expect(getPanel(page, 'NORTH')).toContainText('N-1')
  await page.getByRole('link', { name: 'Order', exact: true }).click()

  await getButton(page, 'Ship').click()
  await getButton(page, 'Only NORTH').click()
  await page.getByRole('combobox', { name: 'Carrier' }).fill('Parcelco')
  await getField(page, 'Tracking number').fill('PC-N')
  await submitDialog(page, 'Ship 2 units')
  await expect(getPanel(page, 'Shipments')).toContainText('NORTH · 2 units')
  await expectStatus(page, 'Partially shipped')
})

test('filters by several statuses, a currency and exact times', async ({ page, call }) => {
  const placedAt = '2020-05-05T10:00:00.000Z'
  await call('orders.create', { ...buildOrder('Yen Buyer', { SKU001: 1 }), currency: 'JPY', placedAt })
  await page.goto(`/orders?status=ON_HOLD,PENDING&currency=JPY&startDate=${placedAt}&endDate=${placedAt}`)
  await expect(page.getByText('1–1 of 1')).toBeVisible()
  await expect(getButton(page, 'Status: On hold, Pending')).toBeVisible()

  await getButton(page, 'Filters').click()
  await page.getByRole('combobox', { name: 'Payment' }).selectOption('Paid')
  await expect(page).toHaveURL(/paymentStatus=PAID/)
  await expect(page.getByText('Nothing matches')).toBeVisible()
  await expectAccessible(page, ['light'])
})

test('a viewer can change nothing on any order page', async ({ page, call, signInAs }) => {
  const { id } = await call('orders.create', buildOrder('Vic View', { SKU001: 1 }))
  await signInAs('viewer')
  const main = page.getByRole('main')

  for (const status of ['ON_HOLD', 'PENDING', 'CONFIRMED', 'SHIPPED']) {
    await page.goto(`/orders?status=${status}`)
    await page.getByRole('checkbox', { name: 'Select all on this page' }).check()
    await expect(page.getByRole('group', { name: 'Selected orders' }).locator('a, button')).toHaveText([
      '',
      'Pick list',
      'Packing slips',
    ])
    await page.getByRole('row').getByRole('link').first().click()
    await expect(getPanel(page, 'Timeline')).toBeVisible()
    await expect(main.getByRole('button')).toHaveText(['More'])
    await expect(main.getByRole('link', { name: 'Edit' })).toHaveCount(0)
    await getButton(page, 'More').click()
    await expect(page.getByRole('menuitem').last()).toHaveText('Packing slip')
  }
  await page.goto(`/orders/${id}/edit`)
  await expect(page.getByText('Your role does not allow this')).toBeVisible()
})

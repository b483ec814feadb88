import { expectAccessible } from './harness/axe.ts'
import { getButton, getDetail, getField, getRow, goTo, loadSamples } from './harness/console.ts'
import {
  buildOrder,
  clickMoreMenuItem,
  expectStatus,
  getPanel,
  mutate,
  submitDialog,
} from './harness/orders.ts'
import { expect, test } from './harness/test.ts'

test.describe.configure({ timeout: 240_000 })

test('a working day, from receiving stock to a return', async ({ page, signInAs, baseURL, waybill }) => {
  await signInAs('owner')
  await loadSamples(page)
  await mutate(page, baseURL, 'orders.create', buildOrder('Grace Day', { 'GRINDER-ST': 3, SKU001: 2 }))
  await signInAs('operator')
  const dialog = page.getByRole('dialog')
  let orderUrl = ''

  await test.step('an order waits for stock', async () => {
    await page.goto('/orders?status=ON_HOLD&holdReason=STOCK_SHORTAGE')
    await getRow(page, 'Grace Day').getByRole('link').click()
    await expect(page.getByText('GRINDER-ST needs 3, with 0 available')).toBeVisible()
    orderUrl = page.url()
  })

  await test.step('stock is received, and the order is released', async () => {
    await page.goto('/scan')
    await getField(page, 'Scan a code').pressSequentially('GRINDER-ST\n')
    await getField(page, 'Quantity of GRINDER-ST').fill('100')
    await getButton(page, 'Receive into MAIN').click()
    await expect(page.getByText('All saved.')).toBeVisible()
    await page.goto(orderUrl)
    await expectStatus(page, 'Pending')
    await expect(getPanel(page, 'Timeline')).toContainText('Released from hold')
  })

  await test.step('it is paid and confirmed', async () => {
    await getButton(page, 'Record payment').click()
    await expect(getField(page, 'Amount in USD')).toHaveValue('50.00')
    await getField(page, 'Amount in USD').fill('51')
    await page.keyboard.press('Enter')
    await expect(getField(page, 'Amount in USD')).toHaveAccessibleDescription(/50\.00 USD/)
    await expectAccessible(page)
    await getField(page, 'Amount in USD').fill('50')
    await submitDialog(page, 'Record payment')
    await expect(getDetail(page, 'Paid')).toHaveText('$50.00')
    await getButton(page, 'Confirm order').click()
    await expect(page.locator('.mantine-Notification-closeButton').last()).toHaveAccessibleName('Close')
    await expectStatus(page, 'Confirmed')
  })

  await test.step('the pick list is printed, sorted by bin', async () => {
    await goTo(page, 'Orders')
    await page.getByRole('link', { name: 'Pick list' }).click()
    await expect(getRow(page, 'GRINDER-ST')).toContainText('× 3')
    const bins = await page.locator('tbody td:first-child').allInnerTexts()
    expect(bins.length).toBeGreaterThan(2)
    expect(bins).toEqual(bins.toSorted())
    await expectAccessible(page)

    await page.evaluate(() => (window.print = () => document.body.setAttribute('data-printed', '')))
    await getButton(page, 'Print').click()
    await expect(page.locator('body')).toHaveAttribute('data-printed')
    await page.emulateMedia({ media: 'print' })
    await expect(getButton(page, 'Print')).toBeHidden()
    await expect(page.getByRole('table')).toBeVisible()
    await page.emulateMedia({ media: 'screen' })
  })

  await test.step('it ships in two parts', async () => {
    await page.goto(orderUrl)
    await getButton(page, 'Ship').click()
    await expect(dialog).toContainText('MAIN A-07')
    await page.getByRole('combobox', { name: 'Carrier' }).fill('Parcelco')
    await getField(page, 'Tracking number').fill('PC-1')
    await getField(page, 'Quantity of GRINDER-ST').fill('4')
    await expect(getField(page, 'Quantity of GRINDER-ST')).toHaveAccessibleDescription('Enter 0 to 3.')
    await expectAccessible(page)
    await getField(page, 'Quantity of GRINDER-ST').fill('1')
    await submitDialog(page, 'Ship 3 units')
    await expectStatus(page, 'Partially shipped')
    await expect(page.getByRole('link', { name: 'Edit' })).toHaveCount(0)

    await getButton(page, 'Ship').click()
    await expect(getField(page, 'Tracking number')).toBeFocused()
    await page.keyboard.type('PC-2\n')
    await expectStatus(page, 'Shipped')
  })

  await test.step('a parcel has its tracking and its packing slip', async () => {
    const parcel = page.getByRole('group', { name: 'Parcelco PC-2' })
    await getButton(parcel, 'Add event').click()
    await dialog.getByLabel('Status').selectOption('Delivered')
    await getField(page, 'Location (optional)').fill('Leeds')
    await expectAccessible(page)
    await submitDialog(page, 'Add event')
    await expect(parcel).toContainText('Delivered · Leeds')

    await parcel.getByRole('link', { name: 'Packing slip' }).click()
    await expect(getDetail(page, 'Tracking number')).toHaveText('PC-2')
    await expect(page.getByRole('cell')).toHaveText(['GRINDER-ST', 'Hand grinder, steel', '3', '2'])
    await expectAccessible(page)
    await page.goBack()
  })

  await test.step('one unit comes back, and is restocked and refunded', async () => {
    await getButton(page, 'Create return').click()
    await getButton(dialog, 'Create return').click()
    await expect(dialog).toContainText('Enter a quantity for at least one line.')
    await getField(page, 'Quantity of GRINDER-ST').fill('1')
    await getButton(page, 'Refund $10.00 for these units').click()
    await getField(page, 'Reason (optional)').fill('One too many')
    await expectAccessible(page)
    await submitDialog(page, 'Create return')
    await expect(getPanel(page, 'Returns')).toContainText(/One too many.*Restocked.*\$10\.00 refunded/)
    await expect(getPanel(page, 'Payment')).toContainText('Partially refunded')
    await expectAccessible(page)
  })

  await test.step('it is completed, and later erased', async () => {
    await getButton(page, 'Complete order').click()
    await submitDialog(page, 'Complete order')
    await expectStatus(page, 'Completed')
    await expect(getButton(getPanel(page, 'Shipments'), 'Void')).toHaveCount(0)

    await clickMoreMenuItem(page, 'Erase personal data')
    await getButton(dialog, 'Erase personal data').click()
    await expect(dialog).toContainText('Select this checkbox to continue.')
    await expectAccessible(page)
    await dialog.getByRole('checkbox').check()
    await submitDialog(page, 'Erase personal data')
    await expect(page.getByText('This order was erased')).toBeVisible()
    await expect(page.getByText('Grace Day')).toHaveCount(0)
  })

  await goTo(page, 'Stock')
  await expect(getRow(page, 'GRINDER-ST').getByRole('cell', { name: '98', exact: true })).toBeVisible()
  await waybill.cli('check')
})

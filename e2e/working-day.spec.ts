import { expectAccessible } from './harness/axe.ts'
import { button, fact, field, goTo, loadSamples, row } from './harness/console.ts'
import { chooseMore, expectStatus, mutate, orderOf, panel, sendDialog } from './harness/orders.ts'
import { expect, test } from './harness/test.ts'

test.describe.configure({ timeout: 240_000 })

test('a working day, from goods in to a return', async ({ page, signInAs, baseURL, waybill }) => {
  await signInAs('owner')
  await loadSamples(page)
  await mutate(page, baseURL, 'orders.create', orderOf('Grace Day', { 'GRINDER-ST': 3, SKU001: 2 }))
  await signInAs('operator')
  const dialog = page.getByRole('dialog')
  let address = ''

  await test.step('an order waits for stock', async () => {
    await page.goto('/orders?status=ON_HOLD&holdReason=STOCK_SHORTAGE')
    await row(page, 'Grace Day').getByRole('link').click()
    await expect(page.getByText('GRINDER-ST needs 3, with 0 available')).toBeVisible()
    address = page.url()
  })

  await test.step('stock is received, and the order is released', async () => {
    await page.goto('/scan')
    await field(page, 'Scan a code').pressSequentially('GRINDER-ST\n')
    await field(page, 'Quantity of GRINDER-ST').fill('100')
    await button(page, 'Book into MAIN').click()
    await expect(page.getByText('All booked.')).toBeVisible()
    await page.goto(address)
    await expectStatus(page, 'Pending')
    await expect(panel(page, 'Timeline')).toContainText('Released from hold')
  })

  await test.step('it is paid and confirmed', async () => {
    await button(page, 'Record payment').click()
    await expect(field(page, 'Amount in USD')).toHaveValue('50.00')
    await field(page, 'Amount in USD').fill('51')
    await page.keyboard.press('Enter')
    await expect(field(page, 'Amount in USD')).toHaveAccessibleDescription(/50\.00 USD/)
    await expectAccessible(page)
    await field(page, 'Amount in USD').fill('50')
    await sendDialog(page, 'Record payment')
    await expect(fact(page, 'Paid')).toHaveText('$50.00')
    await button(page, 'Confirm order').click()
    await expect(page.locator('.mantine-Notification-closeButton').last()).toHaveAccessibleName('Close')
    await expectStatus(page, 'Confirmed')
  })

  await test.step('the pick list is printed, sorted by bin', async () => {
    await goTo(page, 'Orders')
    await page.getByRole('link', { name: 'Pick list' }).click()
    await expect(row(page, 'GRINDER-ST')).toContainText('× 3')
    const bins = await page.locator('tbody td:first-child').allInnerTexts()
    expect(bins.length).toBeGreaterThan(2)
    expect(bins).toEqual(bins.toSorted())
    await expectAccessible(page)

    await page.evaluate(() => (window.print = () => document.body.setAttribute('data-printed', '')))
    await button(page, 'Print').click()
    await expect(page.locator('body')).toHaveAttribute('data-printed')
    await page.emulateMedia({ media: 'print' })
    await expect(button(page, 'Print')).toBeHidden()
    await expect(page.getByRole('table')).toBeVisible()
    await page.emulateMedia({ media: 'screen' })
  })

  await test.step('it ships in two parts', async () => {
    await page.goto(address)
    await button(page, 'Ship').click()
    await expect(dialog).toContainText('MAIN A-07')
    await page.getByRole('combobox', { name: 'Carrier' }).fill('Parcelco')
    await field(page, 'Tracking number').fill('PC-1')
    await field(page, 'Quantity of GRINDER-ST').fill('4')
    await expect(field(page, 'Quantity of GRINDER-ST')).toHaveAccessibleDescription('Give 0 to 3.')
    await expectAccessible(page)
    await field(page, 'Quantity of GRINDER-ST').fill('1')
    await sendDialog(page, 'Ship 3 units')
    await expectStatus(page, 'Partly shipped')
    await expect(page.getByRole('link', { name: 'Edit' })).toHaveCount(0)

    await button(page, 'Ship').click()
    await expect(field(page, 'Tracking number')).toBeFocused()
    await page.keyboard.type('PC-2\n')
    await expectStatus(page, 'Shipped')
  })

  await test.step('a parcel has its tracking and its packing slip', async () => {
    const parcel = page.getByRole('group', { name: 'Parcelco PC-2' })
    await button(parcel, 'Add event').click()
    await dialog.getByLabel('Status').selectOption('Delivered')
    await field(page, 'Place (optional)').fill('Leeds')
    await expectAccessible(page)
    await sendDialog(page, 'Add event')
    await expect(parcel).toContainText('Delivered · Leeds')

    await parcel.getByRole('link', { name: 'Packing slip' }).click()
    await expect(fact(page, 'Tracking number')).toHaveText('PC-2')
    await expect(page.getByRole('cell')).toHaveText(['GRINDER-ST', 'Hand grinder, steel', '3', '2'])
    await expectAccessible(page)
    await page.goBack()
  })

  await test.step('one unit comes back, and is restocked and refunded', async () => {
    await button(page, 'Take a return').click()
    await button(dialog, 'Take return').click()
    await expect(dialog).toContainText('Give a quantity for at least one line.')
    await field(page, 'Quantity of GRINDER-ST').fill('1')
    await button(page, 'Refund their price, $10.00').click()
    await field(page, 'Reason (optional)').fill('One too many')
    await expectAccessible(page)
    await sendDialog(page, 'Take return')
    await expect(panel(page, 'Returns')).toContainText(/One too many.*Restocked.*\$10\.00 refunded/)
    await expect(panel(page, 'Payment')).toContainText('Partly refunded')
    await expectAccessible(page)
  })

  await test.step('it is completed, and later erased', async () => {
    await button(page, 'Complete order').click()
    await sendDialog(page, 'Complete order')
    await expectStatus(page, 'Completed')
    await expect(button(page, 'Void')).toHaveCount(0)

    await chooseMore(page, 'Erase personal data')
    await button(dialog, 'Erase personal data').click()
    await expect(dialog).toContainText('Tick this to go on.')
    await expectAccessible(page)
    await dialog.getByRole('checkbox').check()
    await sendDialog(page, 'Erase personal data')
    await expect(page.getByText('This order was erased')).toBeVisible()
    await expect(page.getByText('Grace Day')).toHaveCount(0)
  })

  await goTo(page, 'Stock')
  await expect(row(page, 'GRINDER-ST').getByRole('cell', { name: '98', exact: true })).toBeVisible()
  await waybill.cli('check')
})

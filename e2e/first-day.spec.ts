import {
  attachCsv,
  expectStock,
  getButton,
  getDetail,
  getField,
  getRow,
  goTo,
  runImport,
  selectOption,
} from './harness/console.ts'
import { expect, PASSWORD, test } from './harness/test.ts'

test.describe.configure({ mode: 'serial' })

test('tells a visitor without the link where to find it', async ({ page }) => {
  await page.goto('/')
  await expect(page.getByText('in the terminal or log of npm start')).toBeVisible()
  await page.goto('/setup?token=guess')
  await expect(page.getByText('This link is not valid')).toBeVisible()
  await expect(getField(page, 'Email')).toHaveCount(0)
})

test('goes from setup through importing to cancelling an order, and the stock comes back', async ({
  page,
  waybill,
}) => {
  await test.step('set up', async () => {
    await page.goto(waybill.setupLink)
    await getField(page, 'Your name').fill('Ada Owner')
    await getField(page, 'Email').fill('ada@example.com')
    await getField(page, 'Password').fill('short')
    await getButton(page, 'Create account').click()
    await expect(page.getByText('Must have at least 10 characters.')).toBeVisible()
    await getField(page, 'Password').fill(PASSWORD)
    await getButton(page, 'Create account').click()
    await expect(page.getByText('No orders yet')).toBeVisible()
  })

  await test.step('import stock', async () => {
    await goTo(page, 'Imports')
    await page.getByRole('radiogroup').getByText('Stock').click()
    await attachCsv(page, 'stock.csv', ['SKU,Name,On hand', 'MUG,Mug,10', 'TRAY,Tray,2'])
    await expect(getDetail(await runImport(page, 'stock.csv'), 'Imported')).toHaveText('2')
  })

  await test.step('import orders, giving the currency when asked', async () => {
    await page.getByRole('radiogroup').getByText('Orders').click()
    await attachCsv(page, 'orders.csv', [
      'Order number,SKU,Quantity,Unit price,Date',
      'A-1,MUG,4,2.50,2026-01-20 09:00',
      'A-1,TRAY,2,7.00,2026-01-20 09:00',
      'A-2,TRAY,1,7.00,2026-01-21 09:00',
      'A-3,MUG,-1,2.50,2026-01-22 09:00',
    ])
    await selectOption(page, 'What currency are these prices in?', 'GBP')
    const report = await runImport(page, 'orders.csv')
    await expect(getDetail(report, 'New orders')).toHaveText('2')
    await expect(getDetail(report, 'New, on hold')).toHaveText('1')
    await expect(getDetail(report, 'Skipped')).toHaveText('1')
    const download = page.waitForEvent('download')
    await report.getByRole('link', { name: 'Download all problems' }).click()
    expect((await download).suggestedFilename()).toMatch(/\.csv$/)
    await expectStock(page, 'MUG', [10, 4, 6])
  })

  await test.step('see why an order is held', async () => {
    await goTo(page, 'Orders')
    await getRow(page, 'A-2').click()
    await expect(page.getByText('TRAY needs 1, with 0 available')).toBeVisible()
  })

  await test.step('confirm the other, then cancel it', async () => {
    await goTo(page, 'Orders')
    await getRow(page, 'A-1').click()
    await expect(getDetail(page, 'Total')).toHaveText('£24.00')
    await getButton(page, 'Confirm order').click()
    await expect(getButton(page, 'Confirm order')).toHaveCount(0)
    await getButton(page, 'More').click()
    await page.getByRole('menuitem', { name: 'Cancel order' }).click()
    await getField(page, 'Reason (optional)').fill('Ordered twice')
    await getButton(page.getByRole('dialog'), 'Cancel order').click()
    await expect(page.getByRole('region', { name: 'Timeline' })).toContainText(
      /Cancelled.*Ordered twice.*Ada Owner.*Confirmed.*Created/,
    )
    await expect(getButton(page, 'Ship')).toHaveCount(0)
  })

  await expectStock(page, 'MUG', [10, 0, 10])
  await expectStock(page, 'TRAY', [2, 1, 1])
  await goTo(page, 'Orders')
  await expect(getRow(page, 'A-2')).toContainText('Pending')
  await waybill.cli('check')
})

test('the setup link works once', async ({ page, waybill }) => {
  await page.goto(waybill.setupLink)
  await expect(page.getByText('The setup link has been used')).toBeVisible()
  await expect(getField(page, 'Email')).toHaveCount(0)
})

test('signs in, returns to the wanted page, and signs out', async ({ page }) => {
  await page.goto('/stock?q=TRAY')
  await getField(page, 'Email').fill('ada@example.com')
  await getField(page, 'Password').fill('not the password')
  await getButton(page, 'Sign in').click()
  await expect(page.getByText('Incorrect email or password.')).toBeVisible()
  await getField(page, 'Password').fill(PASSWORD)
  await page.keyboard.press('Enter')
  await expect(page).toHaveURL('/stock?q=TRAY')

  await page.getByRole('button', { name: 'Ada Owner' }).click()
  await page.getByRole('menuitem', { name: 'Sign out' }).click()
  await expect(page).toHaveURL('/sign-in')
  await page.goto('/orders')
  await expect(getButton(page, 'Sign in')).toBeVisible()
})

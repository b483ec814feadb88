import { join } from 'node:path'
import { getButton, getDetail, runImport, selectOption } from './harness/console.ts'
import { expect, test } from './harness/test.ts'

const FOLDER = process.env.WAYBILL_TEST_DATA ?? ''

const DAYS = [
  { day: '2010-12-01', imported: '3,081', skipped: '27', orders: '136' },
  { day: '2011-04-15', imported: '1,480', skipped: '3', orders: '56' },
  { day: '2011-08-12', imported: '1,113', skipped: '9', orders: '56' },
  { day: '2011-10-31', imported: '3,373', skipped: '41', orders: '75' },
]

test.describe.configure({ mode: 'serial' })
test.skip(!FOLDER, 'Set WAYBILL_TEST_DATA to the folder of the Online Retail days.')
test.beforeEach(({ signInAs }) => signInAs('owner'))

for (const { day, imported, skipped, orders } of DAYS) {
  test(`the real day ${day} appears in the console`, async ({ page }) => {
    await page.goto('/imports')
    await page.locator('input[type=file]').setInputFiles(join(FOLDER, `${day}.csv`))
    await selectOption(page, 'What currency are these prices in?', 'GBP')
    const report = await runImport(page, `${day}.csv`)
    await expect(getDetail(report, 'Imported')).toHaveText(imported)
    await expect(getDetail(report, 'Skipped')).toHaveText(skipped)
    await expect(getDetail(report, 'New orders')).toHaveText(orders)

    await page.goto(`/orders?from=${day}&to=${day}`)
    await expect(page.getByText(`1–25 of ${orders}`)).toBeVisible()
  })
}

test('the real invoice of 1,114 lines can be paged and searched', async ({ page }) => {
  await page.goto('/orders?from=2011-10-31&sort=-totalAmount')
  await page.getByRole('cell', { name: '1,114', exact: true }).click()
  await getButton(page, 'Page 45').click()
  await expect(page.getByText('1,101–1,114 of 1,114')).toBeVisible()

  const lastSku = await page.getByRole('row').last().getByRole('link').innerText()
  await page.getByRole('searchbox', { name: 'Find a line' }).fill(lastSku)
  await expect(page.getByText(/^1–\d+ of \d+$/)).toBeVisible()
  await expect(page.getByRole('row').last()).toContainText(lastSku)
})

import { readFile } from 'node:fs/promises'
import {
  attachCsv,
  getButton,
  getDetail,
  goTo,
  runImport,
  selectOption,
  waitForReport,
} from './harness/console.ts'
import { expect, test } from './harness/test.ts'

const HEADER = 'Beleg;Artikel;Stück;Einzelpreis;Datum'

test.describe.configure({ mode: 'serial' })
test.beforeEach(({ signInAs }) => signInAs('operator'))

test('a file with unknown headers goes through mapping, dry run and import', async ({ page }) => {
  await page.goto('/imports')
  await attachCsv(page, 'march.csv', [
    HEADER,
    'B-1;MUG;2;4,50 €;03/04/2020',
    'B-1;TRAY;1;1.200,00 €;03/04/2020',
    'B-2;MUG;zwei;4,50 €;05/04/2020',
  ])

  await test.step('say which column is which', async () => {
    await expect(page.getByText('Still needed: Order number, SKU, Quantity, and Unit price.')).toBeVisible()
    await expect(page.getByRole('row', { name: 'Artikel' })).toContainText('MUG · TRAY')
    const fields = {
      Beleg: 'Order number',
      Artikel: 'SKU',
      Stück: 'Quantity',
      Einzelpreis: 'Unit price',
      Datum: 'Order date',
    }
    for (const [header, field] of Object.entries(fields)) await selectOption(page, `Read ${header} as`, field)
    await getButton(page, 'Check file').click()
  })

  await test.step('choose the date format', async () => {
    await expect(page.getByRole('alert').filter({ hasText: 'the day or the month' })).toContainText(
      '03/04/2020',
    )
    await getButton(page, 'Day first').click()
  })

  await test.step('see the dry run', async () => {
    const report = await waitForReport(page, 'march.csv', 'Dry run')
    const first = report.getByRole('region', { name: 'The first new orders' })
    for (const text of ['Apr 3, 2020', '1,209.00', 'On hold']) await expect(first).toContainText(text)
    await expect(report.getByRole('region', { name: 'Problems' })).toContainText('"zwei" is not a number')
    await expect(page.getByText('Nothing imported yet')).toBeVisible()

    await getButton(page, 'Keep as history').click()
    await expect(first).toContainText('Shipped')
  })

  await test.step('import', async () => {
    const report = await runImport(page, 'march.csv', 'Some rows failed')
    await expect(getDetail(report, 'New orders')).toHaveText('1')
    await expect(page.getByRole('region', { name: 'Past imports' }).getByRole('link')).toHaveText([
      'march.csv',
    ])
  })
})

test('the mapping is remembered, and a changed option is checked again', async ({ page }) => {
  await page.goto('/imports')
  await attachCsv(page, 'april.csv', [HEADER, 'B-3;MUG;1;4,50 €;'])
  await waitForReport(page, 'april.csv', 'Dry run')
  await page.getByRole('textbox', { name: 'Channel' }).fill('FAIR')
  await getButton(page, 'Check file').click()
  await expect(page.getByText('FAIR B-3')).toBeVisible()
  await expect(getDetail(await runImport(page, 'april.csv'), 'New orders')).toHaveText('1')
})

test('a filtered list is exported', async ({ page }) => {
  async function exportAsCsv(): Promise<string> {
    const download = page.waitForEvent('download')
    await getButton(page, 'Export').click()
    await page.getByRole('menuitem', { name: 'CSV' }).click()
    return readFile(await (await download).path(), 'utf8')
  }

  await page.goto('/orders?channel=FAIR')
  expect((await exportAsCsv()).match(/B-\d/g)).toEqual(['B-3'])
  await goTo(page, 'Stock')
  expect(await exportAsCsv()).toMatch(/skuId,name[^]*MUG[^]*TRAY/)
})

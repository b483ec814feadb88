import { readFile } from 'node:fs/promises'
import {
  attachCsv,
  getButton,
  getDetail,
  getField,
  goTo,
  runImport,
  selectOption,
  waitForReport,
} from './harness/console.ts'
import { mutate } from './harness/orders.ts'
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

test('options that were set before choosing a file apply to it, and to the next', async ({ page }) => {
  const pastSales = page.getByRole('checkbox', { name: 'These are past sales' })
  const dateOrder = page.getByRole('combobox', { name: '03/04/2026 means' })
  await page.goto('/imports')
  await pastSales.press('Space')
  await getField(page, 'Channel').fill('ARCHIVE')
  await selectOption(page, 'Currency', 'CAD')
  await getButton(page, 'More options').click()
  for (const [label, option] of [
    ['03/04/2026 means', 'March 4'],
    ['Decimal mark', 'Comma: 1.234,50'],
    ['Encoding', 'windows-1252'],
  ]) {
    await page.getByRole('combobox', { name: label }).click()
    await page.getByRole('option', { name: option }).click()
  }
  await getButton(page, 'More options').click()

  for (const number of ['P-1', 'P-2']) {
    await attachCsv(page, `${number}.csv`, [
      'Order;SKU;Quantity;Price;Date',
      `${number};MUG;1;1.250;03/04/2020`,
    ])
    const report = await waitForReport(page, `${number}.csv`, 'Dry run')
    for (const text of [`ARCHIVE ${number}`, 'Shipped', 'Mar 4, 2020', 'CA$1,250.00'])
      await expect(report).toContainText(text)
    await expect(pastSales).toBeChecked()
    await expect(dateOrder).toHaveValue('March 4')
    await expect(page.getByRole('combobox', { name: 'Encoding' })).toHaveValue('windows-1252')
    await expect(getDetail(await runImport(page, `${number}.csv`), 'New, on hold')).toHaveText('0')
  }
})

test('an answer about one file is asked for again with the next', async ({ page }) => {
  await page.goto('/imports')
  for (const name of ['first.csv', 'second.csv']) {
    await attachCsv(page, name, [HEADER, 'Q-1;MUG;1;4,50 €;03/04/2020'])
    await getButton(page, 'Day first').click()
    await getButton(page, 'Keep as history').click()
    await expect(await waitForReport(page, name, 'Dry run')).toContainText('Shipped')
  }
})

test('the report has the remarks on an export from another installation', async ({ page, baseURL }) => {
  await mutate(page, baseURL, 'products.create', {
    name: 'Old vase',
    active: false,
    skus: [{ skuId: 'VASE' }],
  })
  await page.goto('/imports')
  await attachCsv(page, 'moved.csv', [
    'id,channel,externalId,status,holdReason,paymentStatus,currency,skuId,quantity,unitPrice,lineTotal',
    ',WEB,M-1,ON_HOLD,MANUAL,UNPAID,USD,MUG,1,5,5',
    ',WEB,M-2,SHIPPED,,PAID,USD,MUG,1,5,5',
    ',WEB,M-3,PENDING,,UNPAID,USD,VASE,1,5,5',
  ])
  const report = await runImport(page, 'moved.csv')
  await expect(getDetail(report, 'Imported')).toHaveText('3')
  await expect(report.getByRole('region', { name: 'Problems' }).locator('tbody tr')).toContainText([
    'stays on hold',
    /Payments and refunds are not carried over.*Shipments/,
    'VASE belongs to an inactive product',
  ])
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

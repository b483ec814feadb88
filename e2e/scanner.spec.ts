import { setTimeout as sleep } from 'node:timers/promises'
import { expectStock, getButton, getField, getRow, goTo, scanCode } from './harness/console.ts'
import { mutate } from './harness/orders.ts'
import { createApiKey, createRestClient } from './harness/rest.ts'
import { expect, test } from './harness/test.ts'

const BARCODE = '2000000000015'

test.describe.configure({ mode: 'serial' })
test.beforeEach(({ signInAs }) => signInAs('operator'))

test('receives fast scans in order, and reports an unknown code', async ({ page, request, waybill }) => {
  const rest = createRestClient(request, await createApiKey(waybill))
  await rest('POST', '/products', {
    name: 'Mug',
    skus: [{ skuId: 'MUG', barcode: BARCODE }, { skuId: 'TRAY' }],
  })
  await rest('POST', '/warehouses', { code: 'NORTH', name: 'North depot', priority: 200 })
  // The first scans get their responses last.
  await page.route(new RegExp(BARCODE), (route) => sleep(500).then(() => route.continue()))

  await page.goto('/scan')
  await expect(getField(page, 'Scan a code')).toBeFocused()
  await page.keyboard.type(`${BARCODE}\n`.repeat(12))
  await page.keyboard.type('NOPE\nMUG\nTRAY\n')
  await expect(getField(page, 'Quantity of MUG')).toHaveValue('13')
  await expect(page.getByRole('row').getByRole('link')).toHaveText(['TRAY', 'MUG'])
  await expect(page.getByText('No SKU has the code NOPE')).toBeVisible()

  await getField(page, 'Quantity of TRAY').fill(BARCODE)
  await expect(getField(page, 'Quantity of TRAY')).toHaveAttribute('aria-invalid', 'true')
  await getField(page, 'Quantity of TRAY').fill('40')
  await page.keyboard.type('\nTRAY\n')
  await expect(getField(page, 'Quantity of TRAY')).toHaveValue('41')
  await page.reload()
  await getButton(page, 'Receive into MAIN').click()
  await expect(page.getByText('All saved.')).toBeVisible()
  await expect(getField(page, 'Scan a code')).toBeFocused()
  await expectStock(page, 'MUG', [13, 0, 13])
  await expectStock(page, 'TRAY', [41, 0, 41])
})

test('saves a line once when its response is lost', async ({ page }) => {
  await page.route(/stockMovements\.create/, (route) => route.fetch().then(() => route.abort()), { times: 1 })
  await page.goto('/scan')
  await getField(page, 'Scan a code').pressSequentially('MUG\nTRAY\n')
  await getButton(page, 'Receive into MAIN').click()
  await expect(getRow(page, 'MUG')).toContainText('No response')
  await expect(getRow(page, 'TRAY')).toContainText('Saved')
  await getButton(page, 'Receive into MAIN').click()
  await expect(page.getByText('All saved.')).toBeVisible()
  await expectStock(page, 'MUG', [14, 0, 14])
  await expectStock(page, 'TRAY', [42, 0, 42])
})

test('counts, then transfers with an outcome for each line', async ({ page, waybill }) => {
  await page.goto('/scan?job=count')
  await getField(page, 'Scan a code').pressSequentially('MUG\nMUG\n')
  await getButton(page, 'Save count for MAIN').click()
  await expect(page.getByText('All saved.')).toBeVisible()

  await page.getByRole('radiogroup').getByText('Transfer').click()
  await page.getByRole('combobox', { name: 'To' }).click()
  await page.getByRole('option', { name: 'NORTH' }).click()
  // The focus is still on the warehouse, and the scans arrive all the same.
  await page.keyboard.type('MUG\nMUG\nMUG\nTRAY\n')
  await getButton(page, 'Transfer from MAIN').click()
  await expect(getRow(page, 'MUG')).toContainText('MUG has 2 available')
  await expect(getRow(page, 'TRAY')).toContainText('Saved')
  await getField(page, 'Quantity of MUG').fill('2')
  await getButton(page, 'Transfer from MAIN').click()
  await expect(page.getByText('All saved.')).toBeVisible()

  await page.goto('/stock?warehouse=NORTH')
  await expect(page.locator('tbody td:last-child')).toHaveText(['2', '1'])
  await waybill.cli('check')
})

test('adds a bin, puts a SKU in it, and removes it', async ({ page }) => {
  await page.goto('/warehouses/NORTH')
  await getButton(page, 'Add a bin').click()
  await getField(page, 'Code').fill('B-07')
  await getButton(page, 'Save').click()
  await expect(getRow(page, 'B-07')).toBeVisible()

  await page.goto('/stock/sku?id=MUG')
  await getButton(page.getByRole('row', { name: /^NORTH/ }), 'Change bin').click()
  await page.keyboard.type('B-')
  await page.getByRole('option', { name: 'B-07' }).click()
  await getButton(page, 'Save').click()
  await expect(getRow(page, 'B-07')).toContainText('NORTH')

  await page.goto('/warehouses/NORTH')
  await getButton(getRow(page, 'B-07'), 'Remove').click()
  await getButton(page.getByRole('dialog'), 'Remove').click()
  await expect(page.getByText('No bins yet')).toBeVisible()
})

test('keeps the warehouse and the mode after leaving the page', async ({ page }) => {
  await page.goto('/scan?job=count')
  await page.getByRole('combobox', { name: 'Warehouse' }).click()
  await page.getByRole('option', { name: 'NORTH' }).click()
  await goTo(page, 'Stock')
  await goTo(page, 'Scan')
  await scanCode(page, 'TRAY')
  await expect(getButton(page, 'Save count for NORTH')).toBeVisible()

  // Unsaved lines keep their warehouse, whatever is chosen for other work.
  await page.getByRole('radiogroup').getByText('Receive').click()
  await page.getByRole('combobox', { name: 'Warehouse' }).click()
  await page.getByRole('option', { name: 'MAIN' }).click()
  await page.getByRole('radiogroup').getByText('Count').click()
  await getButton(page, 'Save count for NORTH').click()
  await expect(page.getByText('All saved.')).toBeVisible()
  await expectStock(page, 'TRAY', [42, 0, 42])

  await page.goto('/stock/sku?id=TRAY')
  await getButton(page, 'Count').click()
  await expect(page.getByRole('combobox', { name: 'Warehouse' })).toHaveValue(/^NORTH/)
})

test('counts a scan that lands in the reference or in a quantity', async ({ page }) => {
  await page.goto('/scan')
  const reference = getField(page, 'Reference (optional)')
  await reference.focus()
  await scanCode(page, 'DN-2041')
  await expect(getField(page, 'Scan a code')).toBeFocused()
  await reference.press('End')
  await scanCode(page, BARCODE)
  await expect(getField(page, 'Quantity of MUG')).toHaveValue('1')
  await expect(reference).toHaveValue('DN-2041')

  await getField(page, 'Quantity of MUG').focus()
  await scanCode(page, 'TRAY')
  await expect(getField(page, 'Quantity of TRAY')).toHaveValue('1')
  await expect(getField(page, 'Quantity of MUG')).toHaveValue('1')

  await reference.fill('TRAY')
  await page.keyboard.press('Enter')
  await expect(getField(page, 'Quantity of TRAY')).toHaveValue('2')
  await expect(reference).toHaveValue('')
})

test("sets a scanned SKU's bin", async ({ page }) => {
  await page.goto('/scan')
  await getField(page, 'Scan a code').pressSequentially('TRAY\n')
  await getButton(page, 'Set bin').click()
  await expect(page.getByRole('combobox', { name: 'Bin' })).toBeFocused()
  await scanCode(page, 'C-12')
  await expect(getButton(getRow(page, 'TRAY'), 'C-12')).toBeVisible()
  await expect(getField(page, 'Quantity of TRAY')).toHaveValue('1')
})

test('asks before a count brings back units that left after they were scanned', async ({ page, baseURL }) => {
  await page.goto('/scan?job=count')
  await getField(page, 'Scan a code').pressSequentially('TRAY\n')
  await getField(page, 'Quantity of TRAY').fill('41')
  await mutate(page, baseURL, 'stockMovements.create', {
    skuId: 'TRAY',
    warehouse: 'MAIN',
    quantity: -8,
    reason: 'Sold',
  })
  await getButton(page, 'Save count for MAIN').click()
  await expect(getRow(page, 'TRAY')).toContainText('8 units have left since you scanned this.')
  await getField(page, 'Quantity of TRAY').fill('32')
  await getButton(page, 'Save count for MAIN').click()
  await expect(page.getByText('All saved.')).toBeVisible()
  await expectStock(page, 'TRAY', [33, 0, 33])
})

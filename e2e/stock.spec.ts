import { getButton, getDetail, getField, getRow, goTo } from './harness/console.ts'
import { expect, test } from './harness/test.ts'

const SKU = 'A/B 50%+#?'

test.describe.configure({ mode: 'serial' })
test.beforeEach(({ signInAs }) => signInAs('operator'))

test('creates, counts and adjusts a SKU whose code is awkward in a URL', async ({ page }) => {
  await page.goto('/products')
  await getButton(page, 'New product').click()
  await getField(page, 'Product name').fill('Washer')
  await getField(page, 'SKU').fill(SKU)
  await getField(page, 'Price').fill('0.0125')
  await getButton(page, 'Add a SKU').click()
  const second = getField(page.getByRole('group', { name: 'Variant 2' }), 'SKU')
  await second.fill(SKU)
  await getButton(page, 'Create product').click()
  await expect(second).toHaveAccessibleDescription('This SKU is listed twice.')
  await second.fill('PLAIN')
  await getButton(page, 'Create product').click()
  await expect(getRow(page, SKU)).toContainText('$0.0125')

  await page.getByRole('link', { name: SKU }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(SKU)
  await page.reload()
  await getButton(page, 'Count').click()
  await getField(page, 'Units counted').fill('12')
  await getButton(page, 'Save count').click()
  await expect(getDetail(page, 'On hand')).toHaveText('12')

  await getButton(page, 'Adjust').click()
  await getField(page, 'Change in units').fill('-20')
  await getField(page, 'Reason').fill('Rusted')
  await getButton(page, 'Save adjustment').click()
  await expect(getField(page, 'Change in units')).toHaveAttribute('aria-invalid', 'true')
  await getField(page, 'Change in units').fill('-2')
  await getButton(page, 'Save adjustment').click()
  await expect(getDetail(page, 'Available')).toHaveText('10')
  await expect(getRow(page, 'Adjustment · Rusted')).toContainText('-2')

  await getButton(page, 'Edit').click()
  await page.getByLabel('Track stock').uncheck()
  await getButton(page, 'Save').click()
  await expect(page.getByText('Not tracked')).toBeVisible()
})

test('adds and edits a warehouse', async ({ page }) => {
  await page.goto('/')
  await goTo(page, 'Warehouses')
  await getButton(page, 'New warehouse').click()
  await getField(page, 'Code').fill('NORTH')
  await getField(page, 'Name').fill('North depot')
  await getButton(page, 'Save').click()
  await getButton(getRow(page, 'NORTH'), 'Edit').click()
  await getField(page, 'Priority').fill('5')
  await getButton(page, 'Save').click()
  await expect(getRow(page, 'NORTH').getByRole('cell', { name: '5' })).toBeVisible()
})

import { button, fact, field, goTo, row } from './harness/console.ts'
import { expect, test } from './harness/test.ts'

const SKU = 'A/B 50%+#?'

test.describe.configure({ mode: 'serial' })
test.beforeEach(({ signInAs }) => signInAs('operator'))

test('creates, counts and adjusts a SKU whose code is awkward in a URL', async ({ page }) => {
  await page.goto('/products')
  await button(page, 'New product').click()
  await field(page, 'Product name').fill('Washer')
  await field(page, 'SKU').fill(SKU)
  await field(page, 'Price').fill('0.0125')
  await button(page, 'Add a SKU').click()
  const second = field(page.getByRole('group', { name: 'Variant 2' }), 'SKU')
  await second.fill(SKU)
  await button(page, 'Create product').click()
  await expect(second).toHaveAccessibleDescription('This SKU is listed twice.')
  await second.fill('PLAIN')
  await button(page, 'Create product').click()
  await expect(row(page, SKU)).toContainText('$0.0125')

  await page.getByRole('link', { name: SKU }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(SKU)
  await page.reload()
  await button(page, 'Count').click()
  await field(page, 'Units counted').fill('12')
  await button(page, 'Save count').click()
  await expect(fact(page, 'On hand')).toHaveText('12')

  await button(page, 'Adjust').click()
  await field(page, 'Change in units').fill('-20')
  await field(page, 'Reason').fill('Rusted')
  await button(page, 'Save adjustment').click()
  await expect(field(page, 'Change in units')).toHaveAttribute('aria-invalid', 'true')
  await field(page, 'Change in units').fill('-2')
  await button(page, 'Save adjustment').click()
  await expect(fact(page, 'Available')).toHaveText('10')
  await expect(row(page, 'Adjustment · Rusted')).toContainText('-2')

  await button(page, 'Edit').click()
  await page.getByLabel('Track stock').uncheck()
  await button(page, 'Save').click()
  await expect(page.getByText('Not tracked')).toBeVisible()
})

test('an edit that lost a race says so, and keeps what was typed', async ({ page, context }) => {
  await page.goto('/products')
  await page.getByRole('link', { name: 'Washer' }).click()
  await button(page, 'Edit product').click()
  await field(page, 'Product name').fill('Steel washer')

  const other = await context.newPage()
  await other.goto(page.url())
  await button(other, 'Edit product').click()
  await other.getByLabel('On sale').uncheck()
  await button(other, 'Save').click()
  await expect(other.getByText('Off sale', { exact: true })).toBeVisible()

  await button(page, 'Save').click()
  await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible()
  await expect(field(page, 'Product name')).toHaveValue('Steel washer')
  await expect(page.getByText('Off sale', { exact: true })).toBeVisible()
  await button(page, 'Save').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Steel washer')
})

test('adds and edits a warehouse', async ({ page }) => {
  await page.goto('/')
  await goTo(page, 'Warehouses')
  await button(page, 'New warehouse').click()
  await field(page, 'Code').fill('NORTH')
  await field(page, 'Name').fill('North depot')
  await button(page, 'Save').click()
  await button(row(page, 'NORTH'), 'Edit').click()
  await field(page, 'Priority').fill('5')
  await button(page, 'Save').click()
  await expect(row(page, 'NORTH').getByRole('cell', { name: '5' })).toBeVisible()
})

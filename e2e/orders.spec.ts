import type { Page } from '@playwright/test'
import { getButton, getDetail, getField, loadSamples, selectOption } from './harness/console.ts'
import { expect, test } from './harness/test.ts'

test.beforeEach(async ({ page, signInAs }) => {
  await signInAs('owner')
  const response = await page.request.get('/api/trpc/samples.available')
  if ((await response.json()).result.data) await loadSamples(page)
})

async function fillAddress(page: Page, name: string): Promise<void> {
  await getField(page, 'Recipient').fill(name)
  await getField(page, 'Street').fill('1 Mill Lane')
  await getField(page, 'City').fill('Leeds')
  await selectOption(page, 'Country', 'United Kingdom')
}

test('keeps filters, sorting and the page in the URL', async ({ page }) => {
  await page.goto('/orders')
  await getButton(page, 'Next page').click()
  await expect(page.getByText('26–48 of 48')).toBeVisible()
  await getButton(page, 'Cancelled').click()
  await getButton(page, 'Order').click()
  await expect(page).toHaveURL('/orders?status=CANCELLED&sort=-number')
  await page.reload()
  await expect(page.getByText('1–4 of 4')).toBeVisible()

  await page.keyboard.press('/')
  await page.keyboard.type('SAMPLE-1006')
  await expect(page.getByText('1–1 of 1')).toBeVisible()
  await page.getByRole('searchbox', { name: 'Channel' }).fill('nowhere')
  await getButton(page, 'Show all').click()
  await expect(page.getByText('1–25 of 48')).toBeVisible()
})

test('shows errors at their fields, rejects a shortage, and holds the order when asked', async ({ page }) => {
  await page.goto('/orders/new')
  await getField(page, 'Email').fill('nobody')
  await getButton(page, 'Create order').click()
  await expect(page.getByText('Add at least one line.')).toBeVisible()
  await expect(getField(page, 'Recipient')).toHaveAccessibleDescription('Cannot be empty.')
  await expect(getField(page, 'Email')).toHaveAccessibleDescription('Give an email address.')

  await getField(page, 'Email').clear()
  await fillAddress(page, 'Grace Short')
  await page.getByPlaceholder('Add a line').fill('grinder')
  await page.getByRole('option', { name: /GRINDER-ST.*\$89\.00.*0 available/ }).click()
  await getField(page, 'Quantity').fill('3')
  await expect(getDetail(page, 'Total')).toHaveText('$267.00')
  await getButton(page, 'Create order').click()
  await expect(page.getByRole('group', { name: 'GRINDER-ST' }).getByRole('alert')).toContainText(
    '0 available',
  )
  await expect(getField(page, 'Quantity')).toBeFocused()

  await page.getByLabel('Put it on hold if stock is short').check()
  await getButton(page, 'Create order').click()
  await expect(page.getByText('GRINDER-ST needs 3, with 0 available')).toBeVisible()
})

test('says when an order or a page does not exist', async ({ page }) => {
  await page.goto('/orders/ord_nothing')
  await expect(page.getByText('Order not found')).toBeVisible()
  await page.goto('/nowhere')
  await expect(page.getByRole('heading')).toHaveText('Page not found')
})

test('switches to Chinese, including server messages', async ({ page }) => {
  await page.goto('/orders')
  await page.getByRole('button', { name: 'Sam owner' }).click()
  await page.getByRole('menuitem', { name: '简体中文' }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('订单')
  await page.goto('/orders/ord_nothing')
  await expect(page.getByText('订单不存在')).toBeVisible()
  await expect(page.locator('html')).toHaveAttribute('lang', 'zh-CN')
})

test('fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 })
  for (const path of [
    '/orders',
    '/orders/new',
    '/stock',
    '/stock/sku?id=SKU001',
    '/products',
    '/warehouses',
    '/imports',
    '/api-keys',
  ]) {
    await page.goto(path)
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
    await expect(page.getByRole('status', { name: 'Loading' })).toHaveCount(0)
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(375)
  }
  await getButton(page, 'Menu').click()
  await page.getByRole('link', { name: 'Orders' }).click()
  await expect(page.getByText(/^1–25 of/)).toBeVisible()
})

test('a viewer sees no way to change anything', async ({ page, signInAs }) => {
  await signInAs('viewer')
  const writeControls = page
    .getByRole('main')
    .locator('a, button')
    .filter({ hasText: /^(New |Add |Edit|Count$|Adjust$|Import$|Confirm order|Cancel order)/ })

  for (const list of ['/orders?status=PENDING', '/stock', '/products', '/warehouses']) {
    await page.goto(list)
    const first = page.getByRole('row').getByRole('link').first()
    await expect(first).toBeVisible()
    await expect(writeControls).toHaveCount(0)
    await first.click()
    await expect(page).not.toHaveURL(list)
    await expect(page.getByRole('table').first()).toBeVisible()
    await expect(writeControls).toHaveCount(0)
  }
  await page.goto('/imports')
  await expect(page.getByText('Nothing imported yet')).toBeVisible()
  await expect(writeControls).toHaveCount(0)
  await expect(page.getByRole('link', { name: 'API keys' })).toHaveCount(0)
  for (const path of ['/orders/new', '/api-keys']) {
    await page.goto(path)
    await expect(page.getByText('Your role does not allow this')).toBeVisible()
  }
})

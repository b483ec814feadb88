import type { Page } from '@playwright/test'
import { button, choose, fact, field, loadSamples, row } from './harness/console.ts'
import { expect, test } from './harness/test.ts'

test.beforeEach(async ({ page, signInAs }) => {
  await signInAs('owner')
  const answer = await page.request.get('/api/trpc/samples.available')
  if ((await answer.json()).result.data) await loadSamples(page)
})

async function fillAddress(page: Page, name: string): Promise<void> {
  await field(page, 'Recipient').fill(name)
  await field(page, 'Street').fill('1 Mill Lane')
  await field(page, 'City').fill('Leeds')
  await choose(page, 'Country', 'United Kingdom')
}

test('keeps filters, sorting and the page in the URL', async ({ page }) => {
  await page.goto('/orders')
  await button(page, 'Next page').click()
  await expect(page.getByText('26–48 of 48')).toBeVisible()
  await button(page, 'Cancelled').click()
  await button(page, 'Order').click()
  await expect(page).toHaveURL('/orders?status=CANCELLED&sort=-number')
  await page.reload()
  await expect(page.getByText('1–4 of 4')).toBeVisible()

  await page.keyboard.press('/')
  await page.keyboard.type('SAMPLE-1006')
  await expect(page.getByText('1–1 of 1')).toBeVisible()
  await page.getByRole('searchbox', { name: 'Channel' }).fill('nowhere')
  await button(page, 'Show all').click()
  await expect(page.getByText('1–25 of 48')).toBeVisible()
})

test('shows faults at their fields, refuses a shortage, and holds the order when asked', async ({ page }) => {
  await page.goto('/orders/new')
  await field(page, 'Email').fill('nobody')
  await button(page, 'Create order').click()
  await expect(page.getByText('Add at least one line.')).toBeVisible()
  await expect(field(page, 'Recipient')).toHaveAccessibleDescription('Cannot be empty.')
  await expect(field(page, 'Email')).toHaveAccessibleDescription('Give an email address.')

  await field(page, 'Email').clear()
  await fillAddress(page, 'Grace Short')
  await page.getByPlaceholder('Add a line').fill('grinder')
  await page.getByRole('option', { name: /GRINDER-ST.*\$89\.00.*0 available/ }).click()
  await field(page, 'Quantity').fill('3')
  await expect(fact(page, 'Total')).toHaveText('$267.00')
  await button(page, 'Create order').click()
  await expect(page.getByRole('group', { name: 'GRINDER-ST' }).getByRole('alert')).toContainText(
    '0 available',
  )
  await expect(field(page, 'Quantity')).toBeFocused()

  await page.getByLabel('Put it on hold if stock is short').check()
  await button(page, 'Create order').click()
  await expect(page.getByText('GRINDER-ST needs 3, with 0 available')).toBeVisible()
})

test('makes one order of a lost answer, a retry and a double click', async ({ page }) => {
  await page.goto('/orders/new')
  await page.getByPlaceholder('Add a line').fill('SKU001')
  await page.keyboard.press('Enter')
  await expect(field(page, 'Unit price')).toHaveValue('14.50')
  await fillAddress(page, 'Only Once')

  await page.route(
    '**/api/trpc/orders.create*',
    async (route) => {
      await route.fetch()
      await route.abort()
    },
    { times: 1 },
  )
  await button(page, 'Create order').click()
  await expect(page.getByText('Waybill did not answer')).toBeVisible()
  await button(page, 'Create order').dblclick()
  await expect(page).toHaveURL(/orders\/ord_/)

  await page.goto('/orders?q=Only+Once')
  await expect(row(page, 'Only Once')).toHaveCount(1)
})

test('says when an order or a page does not exist', async ({ page }) => {
  await page.goto('/orders/ord_nothing')
  await expect(page.getByText('Order not found')).toBeVisible()
  await page.goto('/nowhere')
  await expect(page.getByRole('heading')).toHaveText('Page not found')
})

test('speaks Chinese, in the server’s messages too', async ({ page }) => {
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
  await button(page, 'Menu').click()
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

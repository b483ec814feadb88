import type { Locator, Page } from '@playwright/test'
import { button, fact, field, row } from './harness/console.ts'
import { newKey, restCaller } from './harness/rest.ts'
import { expect, test } from './harness/test.ts'

test.describe.configure({ mode: 'serial' })
test.beforeEach(async ({ page, signInAs }) => {
  await signInAs('owner')
  await page.goto('/')
})

/** Follows a number by keyboard, and comes back. */
async function expectListOfThatLength(page: Page, link: Locator) {
  await expect(link).toHaveText(/[1-9]\d*$/)
  const [count] = /\d+$/.exec(await link.innerText())!
  await link.press('Enter')
  await expect(page.getByText(new RegExp(`^1–\\d+ of ${count}$`))).toBeVisible()
  await page.goBack()
}

test('an empty installation offers a curl line and sample data', async ({ page }) => {
  await expect(page.getByRole('group', { name: 'A first request' })).toContainText('curl')
  await button(page, 'Load sample data').click()
  await expect(page.getByRole('region', { name: 'Low stock' })).toContainText('GRINDER-ST', {
    timeout: 60_000,
  })
})

test('what waits leads to a list of that length', async ({ page }) => {
  for (const name of ['To confirm', 'To ship', 'On hold', 'Low on stock']) {
    await expectListOfThatLength(page, page.getByRole('link', { name }))
  }
})

test('sales lead to lists of that length, one currency at a time', async ({ page }) => {
  await expect(fact(page, 'Sales')).toContainText('$')
  await expectListOfThatLength(page, fact(page, 'Orders').getByRole('link'))
  await page.getByRole('radiogroup', { name: 'Currency' }).getByText('GBP').click()
  await expect(fact(page, 'Sales')).toContainText('£')
  await page.getByRole('radiogroup', { name: 'Show' }).getByText('Table').click()
  await expect(page).toHaveURL('/?currency=GBP&view=table')
  await expectListOfThatLength(
    page,
    page.getByRole('region', { name: 'By channel' }).getByRole('link').first(),
  )
  const days = page.getByRole('region', { name: 'By day' }).getByRole('link')
  await expectListOfThatLength(page, days.first())
  await expectListOfThatLength(page, days.last())
})

test('a bar leads to the orders of its day and channel', async ({ page }) => {
  await page.locator('.recharts-bar-rectangle path').first().click()
  await expect(page).toHaveURL(/channel=SHOPIFY/)
  await expect(page.getByText(/^1–\d of \d$/)).toBeVisible()
})

test('the palette finds an order, a buyer, a tracking number, a SKU and a page', async ({
  page,
  request,
  waybill,
}) => {
  const rest = restCaller(request, await newKey(waybill))
  const [order] = (await rest('GET', '/orders?status=SHIPPED&embed=shipments')).data
  const heading = page.getByRole('heading', { level: 1 })
  const search = page.getByRole('combobox', { name: 'Search and go to' })
  await expect(heading).toHaveText('Dashboard')

  for (const [text, title] of [
    [String(order.number), `Order #${order.number}`],
    ['kettle', 'KETTLE-1L'],
    [order.shipments[0].trackingNumber, `Order #${order.number}`],
    ['wareh', 'Warehouses'],
  ]) {
    await page.keyboard.press('ControlOrMeta+k')
    await expect(search).toBeFocused()
    await page.keyboard.type(`${text}\n`)
    await expect(heading).toHaveText(title)
  }

  await button(page, 'Search').click()
  await search.fill('no such thing')
  await expect(page.getByText('Nothing matches.')).toBeVisible()
  await search.fill('Sample Buyer 08')
  await expect(page.getByRole('option')).toHaveText([/Sample Buyer 08/, /Sample Buyer 08/])
  await page.keyboard.press('ArrowDown')
  await expect(page.getByRole('option').last()).toHaveAttribute('aria-selected', 'true')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('main')).toContainText('Sample Buyer 08')
})

test('a change made over REST appears without a reload, and spares an open form', async ({
  page,
  request,
  waybill,
}) => {
  const rest = restCaller(request, await newKey(waybill))
  await expect(row(page, 'GRINDER-ST')).toBeVisible()
  await rest('PUT', '/warehouses/MAIN/stock/GRINDER-ST', { onHand: 500 })
  await expect(row(page, 'GRINDER-ST')).toHaveCount(0)

  await page.goto('/stock/sku?id=SKU001')
  await button(page, 'Edit').click()
  await field(page, 'Barcode').fill('2000000000015')
  await rest('PATCH', '/skus/SKU001', { lowStockLevel: 77 })
  await expect(fact(page, 'Low-stock level')).toHaveText('77')
  await button(page, 'Save').click()
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Someone changed this')
  await expect(field(page, 'Barcode')).toHaveValue('2000000000015')
  await button(page, 'Save').click()
  await expect(fact(page, 'Barcode')).toHaveText('2000000000015')
  await expect(fact(page, 'Low-stock level')).toHaveText('77')
})

import type { Locator, Page } from '@playwright/test'
import { getButton, getDetail, getField, getRow } from './harness/console.ts'
import { buildOrder, mutate } from './harness/orders.ts'
import { createApiKey, createRestClient } from './harness/rest.ts'
import { expect, test } from './harness/test.ts'

test.describe.configure({ mode: 'serial' })
test.beforeEach(async ({ page, signInAs }) => {
  await signInAs('owner')
  await page.goto('/')
})

/** Opens a count's link by keyboard, checks the list's total, and goes back. */
async function expectLinkCountMatchesList(page: Page, link: Locator) {
  await expect(link).toHaveText(/[1-9]\d*$/)
  const [count] = /\d+$/.exec(await link.innerText())!
  await link.press('Enter')
  await expect(page.getByText(new RegExp(`^1–\\d+ of ${count}$`))).toBeVisible()
  await page.goBack()
}

/** Each link of the sales panel, with the count that it shows and the amount that it or its table row shows. */
function readSalesFigures(page: Page) {
  return page
    .getByRole('region', { name: 'Orders and sales' })
    .locator('a[href^="/orders"]')
    .evaluateAll((links) =>
      links.map((link) => {
        const [href, text] = [link.getAttribute('href'), link.textContent]
        if (/\.\d\d$/.test(text)) return { href, amount: text }
        const amount = /^\d+$/.test(text) ? link.closest('tr')?.lastElementChild.textContent : undefined
        return { href, count: /\d+$/.exec(text)[0], amount }
      }),
    )
}

test('an empty installation offers a curl command and sample data', async ({ page }) => {
  await expect(page.getByRole('group', { name: 'A first request' })).toContainText('curl')
  await getButton(page, 'Load sample data').click()
  await expect(page.getByRole('region', { name: 'Low stock' })).toContainText('GRINDER-ST', {
    timeout: 60_000,
  })
})

test('each action item links to a list with that many rows', async ({ page }) => {
  for (const name of ['To confirm', 'To ship', 'On hold', 'Low on stock']) {
    await expectLinkCountMatchesList(page, page.getByRole('link', { name }))
  }
})

test('every sales figure equals the list that it links to, also after an erasure', async ({
  page,
  request,
  waybill,
}) => {
  test.slow()
  const rest = createRestClient(request, await createApiKey(waybill))
  const placedAt = new Date(Date.now() - 60_000).toISOString()
  const place = (name: string) =>
    rest('POST', '/orders', {
      ...buildOrder(name, { SKU001: 1 }),
      channel: 'SHOPIFY',
      currency: 'GBP',
      placedAt,
    })
  // The period ends on the day of the latest order, so one of that day has to stay.
  await place('Stan Stays')
  const order = await place('Erin Erased')
  await rest('POST', `/orders/${order.id}/confirm`)
  await rest('POST', `/orders/${order.id}/ship`, { carrier: 'UPS', trackingNumber: 'ERASED1' })
  await rest('POST', `/orders/${order.id}/complete`)
  await page.goto('/?currency=GBP&view=table')
  const total = getDetail(page, 'Orders').getByRole('link')
  const before = Number(await total.innerText())
  await mutate(page, waybill.url, 'orders.erase', { id: order.id })
  await page.reload()
  await expect(total).toHaveText(String(before - 1))

  const currencies = page.getByRole('radiogroup', { name: 'Currency' })
  for (const currency of await currencies.locator('label').allInnerTexts()) {
    await currencies.getByText(currency).click()
    await expect(total).toHaveAttribute('href', new RegExp(`currency=${currency}`))
    const figures = await readSalesFigures(page)
    expect(figures.length).toBeGreaterThan(4)
    // The list's URL has the API's filters, so each is checked there, and one of each kind on the list's page.
    for (const { href, count, amount } of figures) {
      const { data } = await rest('GET', `${href}&size=100`)
      if (count) expect(data, href).toHaveLength(Number(count))
      const sum = data.reduce((cents, { totalAmount }) => cents + Math.round(totalAmount * 100), 0)
      if (amount) expect(Math.round(Number(amount.replace(/[^\d.]/g, '')) * 100), href).toBe(sum)
    }
  }

  await page.goto('/?currency=GBP&view=table')
  await expect(getDetail(page, 'Sales')).toContainText('£')
  const days = page.getByRole('region', { name: 'By day' }).getByRole('link')
  const channels = page.getByRole('region', { name: 'By channel' }).getByRole('link')
  for (const link of [total, channels.first(), days.first(), days.last()])
    await expectLinkCountMatchesList(page, link)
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
  const rest = createRestClient(request, await createApiKey(waybill))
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

  await getButton(page, 'Search').click()
  await search.fill('no such thing')
  await expect(page.getByText('Nothing matches.')).toBeVisible()
  await search.fill('Sample Buyer 08')
  await expect(page.getByRole('option')).toHaveText([/Sample Buyer 08/, /Sample Buyer 08/])
  await page.keyboard.press('ArrowDown')
  await expect(page.getByRole('option').last()).toHaveAttribute('aria-selected', 'true')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('main')).toContainText('Sample Buyer 08')
})

test('a change made over REST appears without a reload, and keeps the input of an open form', async ({
  page,
  request,
  waybill,
}) => {
  const rest = createRestClient(request, await createApiKey(waybill))
  await expect(getRow(page, 'GRINDER-ST')).toBeVisible()
  await rest('PUT', '/warehouses/MAIN/stock/GRINDER-ST', { onHand: 500 })
  await expect(getRow(page, 'GRINDER-ST')).toHaveCount(0)

  await page.goto('/stock/sku?id=SKU001')
  await getButton(page, 'Edit').click()
  await getField(page, 'Barcode').fill('2000000000015')
  await rest('PATCH', '/skus/SKU001', { lowStockLevel: 77 })
  await expect(getDetail(page, 'Low-stock level')).toHaveText('77')
  await getButton(page, 'Save').click()
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Low-stock level: 10 → 77')
  await expect(getField(page, 'Barcode')).toHaveValue('2000000000015')
  await getButton(page, 'Save').click()
  await expect(getDetail(page, 'Barcode')).toHaveText('2000000000015')
  await expect(getDetail(page, 'Low-stock level')).toHaveText('77')
})

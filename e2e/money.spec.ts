import type { Locator, Page } from '@playwright/test'
import { expectAccessible } from './harness/axe.ts'
import { expectStock, getButton, getDetail, getField, getRow } from './harness/console.ts'
import { buildOrder, clickMoreMenuItem, expectStatus, getPanel, submitDialog } from './harness/orders.ts'
import { expect, test as base } from './harness/test.ts'

interface Fixtures {
  /** Adds a SKU with this many units in MAIN. */
  addSku: (skuId: string, onHand?: number) => Promise<void>
  /** Opens a confirmed order with one line, of which `shipped` units have left. */
  openOrder: (order: {
    skuId: string
    quantity: number
    unitPrice: string
    shipped?: number
    discountAmount?: string
  }) => Promise<void>
  importCsv: (lines: string[]) => Promise<void>
}

const test = base.extend<Fixtures>({
  addSku: ({ call }, use) =>
    use(async (skuId, onHand = 20) => {
      await call('products.create', { name: `Product ${skuId}`, skus: [{ skuId }] })
      await call('stock.count', { code: 'MAIN', skuId, onHand })
    }),
  openOrder: ({ page, call, addSku }, use) =>
    use(async ({ skuId, quantity, unitPrice, shipped, discountAmount }) => {
      await addSku(skuId)
      const { id, items } = await call('orders.create', {
        ...buildOrder('Mo Money', {}),
        items: [{ skuId, quantity, unitPrice }],
        discountAmount,
      })
      await call('orders.confirm', { id })
      if (shipped) {
        const parcel = { carrier: 'Parcelco', trackingNumber: `PC-${skuId}` }
        await call('orders.ship', { id, ...parcel, items: [{ itemId: items[0].id, quantity: shipped }] })
      }
      await page.goto(`/orders/${id}`)
    }),
  importCsv: ({ page, baseURL }, use) =>
    use(async (lines) => {
      const response = await page.request.post('/api/trpc/imports.create', {
        multipart: {
          file: { name: 'orders.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) },
        },
        headers: { Origin: baseURL ?? '' },
      })
      await expect(response).toBeOK()
    }),
})

test.beforeEach(({ signInAs }) => signInAs('owner'))

const getDialog = (page: Page): Locator => page.getByRole('dialog')
const getForecast = (page: Page): Locator => getDialog(page).getByRole('status')
const getAmount = (page: Page): Locator => getField(page, 'Amount in USD')
const getRecord = (page: Page, name: string): Locator => page.getByRole('group', { name, exact: true })

/** The payment panel's badges, and every line of its sums. */
async function expectPayment(page: Page, badges: string[], lines: Record<string, string>): Promise<void> {
  const panel = getPanel(page, 'Payment')
  await expect(panel.locator('dt, dd')).toHaveText(Object.entries(lines).flat())
  await expect(panel.locator('h2 + div > span')).toHaveText(badges)
}

async function payBalance(page: Page, offered: string): Promise<void> {
  await getButton(page, 'Record payment').click()
  await expect(getAmount(page)).toHaveValue(offered)
  await expect(getForecast(page)).toHaveText('Nothing will be owed.')
  await submitDialog(page, 'Record payment')
}

async function editPrice(page: Page, price: string): Promise<void> {
  await page.getByRole('link', { name: 'Edit' }).click()
  await getField(page, 'Unit price').fill(price)
  await getButton(page, 'Save changes').click()
}

async function startReturn(page: Page, skuId: string, quantity: number): Promise<void> {
  await getButton(page, 'Create return').click()
  await getField(page, `Quantity of ${skuId}`).fill(String(quantity))
}

test('an edit leaves an order overpaid, and after the refund it can be owed again', async ({
  page,
  openOrder,
}) => {
  await openOrder({ skuId: 'OVER', quantity: 1, unitPrice: '50' })
  await expectPayment(page, ['Unpaid'], { 'Balance due': '$50.00' })
  await payBalance(page, '50.00')
  await editPrice(page, '30')
  await expectPayment(page, ['Paid', 'Overpaid'], { Paid: '$50.00', 'Owed to buyer': '$20.00' })
  await expectAccessible(page)

  await getButton(page, 'Refund $20.00').click()
  await expect(getAmount(page)).toHaveValue('20.00')
  await expect(getForecast(page)).toContainText('gives back what was overpaid')
  await submitDialog(page, 'Record refund')
  const sums = { Paid: '$50.00', Refunded: '$20.00' }
  await expectPayment(page, ['Partially refunded'], { ...sums, Balance: 'Nothing owed' })
  await expect(getDetail(page, 'Credits')).toHaveCount(0)

  await editPrice(page, '50')
  await expectPayment(page, ['Partially refunded'], { ...sums, 'Balance due': '$20.00' })
  await payBalance(page, '20.00')
  await expect(getDetail(page, 'Balance')).toHaveText('Nothing owed')

  await getButton(getRecord(page, 'Payment of $20.00'), 'Void').click()
  await expect(getForecast(page)).toHaveText('The buyer will owe $20.00.')
})

test('a refund on a paid order is a credit, which goes when the refund is voided', async ({
  page,
  openOrder,
}) => {
  await openOrder({ skuId: 'GOODWILL', quantity: 1, unitPrice: '50' })
  await payBalance(page, '50.00')
  await getButton(page, 'Record refund').click()
  await expect(getAmount(page)).toHaveValue('50.00')
  await getAmount(page).fill('51')
  await getAmount(page).press('Enter')
  await expect(getAmount(page)).toHaveAccessibleDescription(/can still be refunded/)
  await expect(page.getByText('can still be refunded')).toHaveCount(1)

  await getAmount(page).fill('5')
  await expect(getForecast(page)).toContainText('Nothing will be owed.$5.00 of this refund is a credit')
  await submitDialog(page, 'Record refund')
  await expectPayment(page, ['Partially refunded'], {
    Paid: '$50.00',
    Refunded: '$5.00',
    Balance: 'Nothing owed',
  })
  await expect(getDetail(page, 'Credits')).toHaveText('-$5.00')
  await expect(getPanel(page, 'Timeline')).toContainText('$5.00 · $5.00 credited')

  await getButton(getRecord(page, 'Refund of $5.00'), 'Void').click()
  await submitDialog(page, 'Void refund')
  await expectPayment(page, ['Paid'], { Paid: '$50.00', Balance: 'Nothing owed' })
  await expect(getDetail(page, 'Credits')).toHaveCount(0)
  await expect(getPanel(page, 'Timeline')).toContainText('Refund voided')
})

test('a payment made by mistake is voided, and stays listed', async ({ page, openOrder, signInAs }) => {
  await openOrder({ skuId: 'MISTAKE', quantity: 1, unitPrice: '50' })
  await payBalance(page, '50.00')
  const record = getRecord(page, 'Payment of $50.00')
  await getButton(record, 'Void').press('Enter')
  await expect(getForecast(page)).toHaveText('The buyer will owe $50.00.')
  await expectAccessible(page)
  await submitDialog(page, 'Void payment')
  await expectPayment(page, ['Unpaid'], { 'Balance due': '$50.00' })
  await expect(record).toContainText('Voided')
  await expect(getButton(record, 'Void')).toHaveCount(0)
  await expect(getPanel(page, 'Timeline')).toContainText('Payment voided$50.00')

  await payBalance(page, '50.00')
  await signInAs('viewer')
  await page.reload()
  await expect(record).toHaveCount(2)
  await expect(getButton(page, 'Void')).toHaveCount(0)
})

test('a payment cannot be voided while a refund depends on it', async ({ page, openOrder, call }) => {
  await openOrder({ skuId: 'DEPENDS', quantity: 1, unitPrice: '50' })
  const id = page.url().split('/').at(-1)
  await call('payments.create', { id, amount: '40' })
  await call('payments.create', { id, amount: '10' })
  await call('payments.refund', { id, amount: '30' })
  await page.reload()
  await getButton(getRecord(page, 'Payment of $40.00'), 'Void').click()
  await expect(getDialog(page)).toContainText('Void a refund first.')
  await expect(getButton(page, 'Void payment')).toHaveCount(0)
})

test('a return with a credit lowers what an unpaid order owes', async ({ page, openOrder }) => {
  await openOrder({ skuId: 'CREDIT', quantity: 5, unitPrice: '10', shipped: 5 })
  await startReturn(page, 'CREDIT', 3)
  const credit = getField(page, 'Credit in USD (optional)')
  await credit.fill('60')
  await credit.press('Enter')
  await expect(credit).toHaveAccessibleDescription(/can still be credited/)
  await expect(page.getByText('can still be credited')).toHaveCount(1)

  await getButton(page, 'Credit $30.00 for these units').click()
  await expect(getForecast(page)).toHaveText('The buyer will owe $20.00.')
  await expectAccessible(page)
  await submitDialog(page, 'Create return')
  await expect(getPanel(page, 'Returns')).toContainText('$30.00 credited')
  await expect(getPanel(page, 'Timeline')).toContainText('3 units · $30.00 credited')
  await expect(getDetail(page, 'Adjusted total')).toHaveText('$20.00')
  await payBalance(page, '20.00')
  await expectPayment(page, ['Paid'], { Paid: '$20.00', Balance: 'Nothing owed' })
})

test('a refund with no payment on record means paid elsewhere', async ({ page, openOrder }) => {
  await openOrder({ skuId: 'MARKET', quantity: 10, unitPrice: '10', shipped: 10 })
  await startReturn(page, 'MARKET', 3)
  await getButton(page, 'Refund $30.00 for these units').click()
  await expect(getForecast(page)).toContainText('counts as paid elsewhere')
  await submitDialog(page, 'Create return')
  await expectPayment(page, ['Partially refunded'], { Refunded: '$30.00', Balance: 'Paid elsewhere' })
  await expect(getButton(page, 'Record payment')).toHaveCount(0)

  await getButton(getRecord(page, 'Refund of $30.00'), 'Void').click()
  await submitDialog(page, 'Void refund')
  await expect(getPanel(page, 'Returns')).toContainText('Refund of $30.00 voided')
  await expectPayment(page, ['Unpaid'], { 'Balance due': '$100.00' })
})

test('an edit cannot take the total below what was refunded', async ({ page, openOrder, call }) => {
  await openOrder({ skuId: 'FLOOR', quantity: 1, unitPrice: '30' })
  await call('payments.refund', { id: page.url().split('/').at(-1), amount: '25' })
  await editPrice(page, '10')
  await expect(page.getByText('has been refunded, and this change')).toHaveCount(1)
  await expect(getField(page, 'Unit price')).toHaveValue('10')
})

test('cancelled units are not owed', async ({ page, openOrder }) => {
  await openOrder({ skuId: 'REST', quantity: 3, unitPrice: '10', shipped: 1 })
  await clickMoreMenuItem(page, 'Cancel remaining units')
  await expect(getForecast(page)).toHaveText('The buyer will owe $10.00.')
  await submitDialog(page, 'Cancel remaining units')
  await payBalance(page, '10.00')
  await expect(getDetail(page, 'Total')).toHaveText('$30.00')
  await expect(getDetail(page, 'Cancelled units')).toHaveText('-$20.00')
  await expectPayment(page, ['Paid'], { Paid: '$10.00', Balance: 'Nothing owed' })
})

test('warns that units which are refunded and then cancelled come off twice', async ({ page, openOrder }) => {
  await openOrder({ skuId: 'TWICE', quantity: 3, unitPrice: '10', shipped: 2 })
  await payBalance(page, '30.00')
  await getButton(page, 'Record refund').click()
  await getAmount(page).fill('10')
  await expect(getDialog(page)).toContainText('cancel or remove them first')
  await submitDialog(page, 'Record refund')

  await clickMoreMenuItem(page, 'Cancel remaining units')
  await expect(getForecast(page)).toContainText('An earlier refund already lowered the price')
  await submitDialog(page, 'Cancel remaining units')
  await expect(getPanel(page, 'Payment')).toContainText('An earlier refund already lowered the price')
  await getButton(page, 'Complete order').click()
  await expect(getForecast(page)).toHaveText('You will owe the buyer $10.00.')
})

test('a return offers what its units are worth after the discount', async ({ page, openOrder }) => {
  await openOrder({ skuId: 'HALF', quantity: 2, unitPrice: '50', discountAmount: '50', shipped: 2 })
  await getButton(page, 'Record payment').click()
  await getAmount(page).fill('40')
  await submitDialog(page, 'Record payment')
  await expect(getDetail(page, 'Balance due')).toHaveText('$10.00')
  await startReturn(page, 'HALF', 1)
  const offers = getDialog(page).getByRole('button', { name: 'for these units' })
  await expect(offers).toHaveText([/^Refund \$25\.00/, /^Credit \$25\.00/])
  await getField(page, 'Quantity of HALF').fill('2')
  await expect(offers).toHaveText([/^Refund \$40\.00/, /^Credit \$50\.00/])
})

test('cancelled units stay cancelled through a voided shipment and an edit', async ({
  page,
  openOrder,
  addSku,
}) => {
  await addSku('EXTRA')
  await openOrder({ skuId: 'STAYS', quantity: 5, unitPrice: '10', shipped: 2 })
  await clickMoreMenuItem(page, 'Cancel remaining units')
  await submitDialog(page, 'Cancel remaining units')
  await expectStatus(page, 'Shipped')
  await getButton(page, 'Void').click()
  await submitDialog(page, 'Void shipment')
  await expectStatus(page, 'Confirmed')
  await expect(getRow(page, 'STAYS')).toContainText('3 cancelled')

  await page.getByRole('link', { name: 'Edit' }).click()
  const line = getRecord(page, 'STAYS')
  await expect(line).toContainText('The quantity includes 3 cancelled.')
  await getField(line, 'Quantity').fill('2')
  await getButton(page, 'Save changes').click()
  await expect(line.getByRole('alert')).toContainText('make it 4')
  await expect(page.getByText('includes 3 cancelled')).toHaveCount(1)
  await getField(line, 'Quantity').fill('5')
  await page.getByPlaceholder('Add a line').pressSequentially('EXTRA\n')
  await getField(getRecord(page, 'EXTRA'), 'Unit price').fill('4')
  await getButton(page, 'Save changes').click()

  await expect(getRow(page, 'STAYS')).toContainText('3 cancelled')
  await expect(getDetail(page, 'Balance due')).toHaveText('$24.00')
  await expectStock(page, 'STAYS', [20, 2, 18])
})

test('returned units go back to the warehouses that they left', async ({ page, call, addSku }) => {
  await addSku('SPLIT', 2)
  await call('warehouses.create', { code: 'EAST', name: 'East depot', priority: 200 })
  await call('stock.count', { code: 'EAST', skuId: 'SPLIT', onHand: 2 })
  const { id } = await call('orders.create', buildOrder('Sue Split', { SPLIT: 4 }))
  await call('orders.confirm', { id })
  await call('orders.ship', { id, carrier: 'Parcelco', trackingNumber: 'PC-SPLIT' })
  await page.goto(`/orders/${id}`)
  await startReturn(page, 'SPLIT', 4)
  await submitDialog(page, 'Create return')
  await expect(getPanel(page, 'Returns')).toContainText(
    /(EAST, MAIN|MAIN, EAST) · 4 units · SPLIT\s×\s2, SPLIT\s×\s2/,
  )
})

test('tax that a file includes in its prices is not added', async ({ page, addSku, importCsv }) => {
  await addSku('BOWL-1')
  await importCsv([
    'Order ID,SKU,Quantity,Unit Price,Order Tax,Order Total,Currency',
    'G1,BOWL-1,3,3.3333,1.67,10.00,EUR',
  ])
  await page.goto('/orders')
  await getRow(page, 'G1').getByRole('link').click()
  await expect(getDetail(page, 'Total')).toHaveText('€10.00')
  await expect(getDetail(page, 'Tax (included)')).toHaveText('€1.67')
})

test('a shipped line without a SKU asks for none', async ({ page, addSku, importCsv }) => {
  await addSku('VASE-5')
  await importCsv([
    'Name,Financial Status,Fulfillment Status,Currency,Subtotal,Shipping,Taxes,Total,Discount Amount,Created at,Lineitem quantity,Lineitem name,Lineitem price,Lineitem sku,Lineitem fulfillment status',
    '#75,paid,partial,USD,17.00,0,0,17.00,0,2026-03-14 10:00:00 +0000,1,Engraving,7.00,,fulfilled',
    '#75,,,,,,,,,2026-03-14 10:00:00 +0000,1,Vase,10.00,VASE-5,pending',
  ])
  await page.goto('/orders')
  await getRow(page, '#75').getByRole('link').click()
  await expectStatus(page, 'Partially shipped')
  await expect(getRow(page, 'Engraving')).not.toContainText('No SKU')

  await clickMoreMenuItem(page, 'Put on hold')
  await submitDialog(page, 'Put on hold')
  await expect(page.getByRole('status').filter({ hasText: 'Manual hold' })).not.toContainText('Engraving')
  await expect(getButton(page, 'Assign SKU')).toHaveCount(0)
})

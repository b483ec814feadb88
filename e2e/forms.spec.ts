import type { Page } from '@playwright/test'
import { expectAccessible } from './harness/axe.ts'
import {
  dropNextResponse,
  getButton,
  getDetail,
  getField,
  getRow,
  goTo,
  loadSamples,
  scanCode,
  selectOption,
} from './harness/console.ts'
import { buildOrder, clickMoreMenuItem, expectStatus, getPanel, submitDialog } from './harness/orders.ts'
import { expect, test } from './harness/test.ts'

test.beforeEach(async ({ page, signInAs }) => {
  await signInAs('owner')
  const response = await page.request.get('/api/trpc/samples.available')
  if ((await response.json()).result.data) await loadSamples(page)
})

const getLine = (page: Page, skuId: string) => page.getByRole('group', { name: skuId, exact: true })
const getQuantity = (page: Page, skuId: string) => getField(getLine(page, skuId), 'Quantity')
const getConflict = (page: Page) => page.getByRole('alert').filter({ hasText: 'someone changed this' })

async function addLine(page: Page, skuId: string): Promise<void> {
  await page.getByPlaceholder('Add a line').fill(skuId)
  await page.keyboard.press('Enter')
  await expect(getLine(page, skuId)).toBeVisible()
}

async function fillNewOrder(page: Page, name: string): Promise<void> {
  await page.goto('/orders/new')
  await addLine(page, 'FILTER-100')
  await getField(page, 'Recipient').fill(name)
  await getField(page, 'Street').fill('1 Mill Lane')
  await getField(page, 'City').fill('Leeds')
  await selectOption(page, 'Country', 'United Kingdom')
}

async function expectOneOrder(page: Page, name: string): Promise<void> {
  await page.goto(`/orders?${new URLSearchParams({ q: name })}`)
  await expect(getRow(page, name)).toHaveCount(1)
}

test.describe('two people edit the same record', () => {
  test('their lines are merged, and the timeline shows each change', async ({ page, colleague, call }) => {
    const { id } = await call(
      'orders.create',
      buildOrder('Ray Race', { SKU001: 1, SKU002: 1, 'BOARD-30': 1 }),
    )
    await page.goto(`/orders/${id}/edit`)
    await getQuantity(page, 'SKU001').fill('4')

    await colleague.goto(`/orders/${id}/edit`)
    await getQuantity(colleague, 'SKU002').fill('7')
    await addLine(colleague, 'FILTER-100')
    await getField(colleague, 'City').fill('York')
    await getButton(colleague, 'Save changes').click()
    await expect(getPanel(colleague, 'Ship to')).toContainText('York')

    await getButton(page, 'Save changes').press('Enter')
    await expect(getConflict(page).getByRole('listitem')).toHaveText([
      'SKU002 · Quantity: 1 → 7',
      'FILTER-100: not on the order → 1 × 5.25',
      'City: Leeds → York',
    ])
    await expect(getConflict(page)).toBeFocused()
    await page.keyboard.press('Enter')
    await expectAccessible(page)
    await getQuantity(page, 'BOARD-30').fill('2')
    await getButton(page, 'Save changes').click()

    await expect(getDetail(page, 'Total')).toHaveText('$135.25')
    await expect(getPanel(page, 'Ship to')).toContainText('York')
    const timeline = getPanel(page, 'Timeline')
    await expect(timeline).toContainText('1 × SKU001 · $10.00 → 4 × SKU001 · $10.00')
    await expect(timeline).toContainText('1 × SKU002 · $10.00 → 7 × SKU002 · $10.00')
    await expect(timeline).toContainText('Added 1 × FILTER-100 · $5.25')
  })

  test('what both changed needs a choice', async ({ page, colleague, call }) => {
    const { id } = await call('orders.create', buildOrder('Cy Clash', { SKU001: 1 }))
    for (const [each, quantity] of [
      [page, '2'],
      [colleague, '3'],
    ] as const) {
      await each.goto(`/orders/${id}/edit`)
      await getQuantity(each, 'SKU001').fill(quantity)
      await getField(each, 'Note').fill(`Send ${quantity}`)
    }
    await getButton(colleague, 'Save changes').click()
    await expect(getDetail(colleague, 'Total')).toHaveText('$30.00')

    await getButton(page, 'Save changes').click()
    await page.getByRole('radio', { name: 'Theirs: 3' }).check()
    await getButton(page, 'Save changes').click()
    await expect(getConflict(page)).toBeFocused()
    // The choice that is still open outlasts a reload.
    await page.reload()
    await expect(getQuantity(page, 'SKU001')).toHaveValue('3')
    await page.getByRole('radio', { name: 'Yours: Send 2' }).check()
    await getButton(page, 'Save changes').click()
    await expect(getPanel(page, 'Note')).toContainText('Send 2')
    await expect(getDetail(page, 'Total')).toHaveText('$30.00')
  })

  test('a dialog merges too, and Enter does not pass its notice', async ({ page, colleague, call }) => {
    const { id } = await call('products.create', { name: 'Washer', skus: [{ skuId: 'WASHER' }] })
    for (const each of [page, colleague]) {
      await each.goto(`/products/${id}`)
      await getButton(each, 'Edit product').click()
    }
    await colleague.getByLabel('Active').uncheck()
    await submitDialog(colleague, 'Save')

    await getField(page, 'Product name').fill('Steel washer')
    await page.keyboard.press('Enter')
    await expect(getConflict(page)).toContainText('Active: Yes → No')
    await getField(page, 'Product name').press('Enter')
    await expect(getConflict(page)).toBeFocused()
    await submitDialog(page, 'Save')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Steel washer')
    await expect(page.getByText('Inactive', { exact: true })).toBeVisible()
  })
})

test.describe('a response is lost', () => {
  test('a reload, a retry and a double click leave one order', async ({ page }) => {
    await fillNewOrder(page, 'Only Once')
    await dropNextResponse(page, 'orders.create')
    await getButton(page, 'Create order').click()
    await expect(page.getByText('Waybill did not respond')).toBeVisible()
    await page.reload()
    await expect(page.getByText('You sent this draft, and no response came.')).toBeVisible()
    await getButton(page, 'Create order').dblclick()
    await expect(page).toHaveURL(/orders\/ord_\w+$/)
    await expectOneOrder(page, 'Only Once')
  })

  test('a corrected form names the one order, and can apply the correction to it', async ({ page }) => {
    await fillNewOrder(page, 'Cora Rect')
    await dropNextResponse(page, 'orders.create')
    await getButton(page, 'Create order').click()
    await expect(page.getByText('Waybill did not respond')).toBeVisible()
    await getField(page, 'City').fill('York')
    await getField(page, 'Quantity').fill('2')
    await getButton(page, 'Create order').click()

    await expect(page.getByText(/^Order #\d+ was saved by your earlier attempt/)).toBeVisible()
    await getButton(page, 'Save changes').click()
    await expect(getPanel(page, 'Ship to')).toContainText('York')
    await expect(getDetail(page, 'Total')).toHaveText('$10.50')
    await expectOneOrder(page, 'Cora Rect')
  })

  test('a request that never arrived is replaced by the corrected one', async ({ page }) => {
    await fillNewOrder(page, 'Nev Arrived')
    await page.route('**/api/trpc/orders.create', (route) => route.abort(), { times: 1 })
    await getButton(page, 'Create order').click()
    await expect(page.getByText('Waybill did not respond')).toBeVisible()
    await getField(page, 'City').fill('York')
    await getButton(page, 'Create order').click()
    await expect(getPanel(page, 'Timeline')).toContainText('Created')
    await expect(getPanel(page, 'Ship to')).toContainText('York')
    await expectOneOrder(page, 'Nev Arrived')
  })

  test('a dialog adjusts stock once, and says that the correction was not saved', async ({ page }) => {
    await page.goto('/stock/sku?id=GRINDER-ST')
    await getButton(page, 'Adjust').click()
    await page.keyboard.type('5')
    await getField(page, 'Reason').fill('Found')
    await dropNextResponse(page, 'stockMovements.create')
    await page.keyboard.press('Enter')
    await expect(page.getByText('Waybill did not respond')).toBeVisible()
    await page.keyboard.press('Escape')
    await expect(page.getByText('This may have been saved.')).toBeVisible()
    await getButton(page, 'Keep it open').click()
    await getField(page, 'Reason').fill('Found on the floor')
    await page.keyboard.press('Enter')
    await expect(page.getByText('Your earlier attempt was saved')).toBeVisible()
    await submitDialog(page, 'Continue')
    await expect(page.getByRole('row').filter({ hasText: 'Found' })).toHaveCount(1)
  })

  test('an order ships once, although the dialog then has nothing left to ship', async ({ page, call }) => {
    const { id } = await call('orders.create', buildOrder('Sam Sent', { SKU001: 1 }))
    await call('orders.confirm', { id })
    await page.goto(`/orders/${id}`)
    await getButton(page, 'Ship').click()
    await page.getByRole('combobox', { name: 'Carrier' }).fill('Parcelco')
    await getField(page, 'Tracking number').fill('LOST-1')
    await dropNextResponse(page, 'orders.ship')
    await page.keyboard.press('Enter')
    await expectStatus(page, 'Shipped')
    await page.getByRole('dialog').locator('[type=submit]').click()
    await submitDialog(page, 'Continue')
    await expect(getPanel(page, 'Timeline').getByText('Parcelco LOST-1')).toHaveCount(1)
  })
})

test.describe('what was typed', () => {
  test('stays as a draft after following a link, until it is discarded', async ({ page }) => {
    await fillNewOrder(page, 'Half Typed')
    await goTo(page, 'Stock')
    await page.goBack()
    await expect(getField(page, 'Recipient')).toHaveValue('Half Typed')
    await expect(getLine(page, 'FILTER-100')).toBeVisible()
    await getButton(page, 'Discard draft').click()
    await page.reload()
    await expect(getField(page, 'Recipient')).toHaveValue('')
    await expect(getButton(page, 'Discard draft')).toHaveCount(0)
  })

  test("is merged with a colleague's change when its draft is opened again", async ({ page, call }) => {
    const { id } = await call('orders.create', buildOrder('Dee Draft', { SKU001: 1 }))
    await page.goto(`/orders/${id}/edit`)
    await getField(page, 'Note').fill('Ring twice')
    await goTo(page, 'Stock')
    await call('orders.update', { id, shippingAddress: { city: 'York' } })
    await page.goBack()
    await expect(getConflict(page)).toContainText('City: Leeds → York')
    await expect(getField(page, 'Note')).toHaveValue('Ring twice')
  })

  test('makes a dialog ask before Escape or Back closes it', async ({ page }) => {
    await page.goto('/stock')
    await goTo(page, 'Warehouses')
    await getButton(page, 'New warehouse').click()
    await getField(page, 'Code').click()
    await page.keyboard.type('EAST')
    await page.keyboard.press('ControlOrMeta+k')
    await expect(page.getByRole('dialog')).toHaveCount(1)
    await page.keyboard.press('Escape')
    await expect(getButton(page, 'Keep editing')).toBeFocused()
    await page.keyboard.press('Escape')
    await expect(getField(page, 'Code')).toBeFocused()
    await page.evaluate(() => history.back())
    await expect(page.getByText('Discard what you entered?')).toBeVisible()
    await expect(getField(page, 'Code')).toHaveValue('EAST')
    await submitDialog(page, 'Discard')
  })
})

test('a new key stays on screen until it is copied or given up', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-write'])
  await page.goto('/api-keys')
  await getButton(page, 'New API key').first().click()
  await getField(page, 'Name').fill('Storefront')
  await page.keyboard.press('Enter')
  const copy = getButton(page.getByRole('dialog'), 'Copy').first()
  await expect(copy).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(page.getByText('You have not copied this yet')).toBeVisible()
  await getButton(page, 'Keep it open').click()
  await copy.click()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog')).toHaveCount(0)
})

test.describe('the order form', () => {
  test('moves to the next line on Enter, and saves on Ctrl-Enter', async ({ page }) => {
    await fillNewOrder(page, 'Ken Keys')
    await addLine(page, 'SKU001')
    await getQuantity(page, 'FILTER-100').press('Enter')
    await expect(getQuantity(page, 'SKU001')).toBeFocused()
    await page.keyboard.type('1.5\n')
    await expect(page.getByPlaceholder('Add a line')).toBeFocused()
    await getField(page, 'Recipient').press('Enter')
    await expect(getField(page, 'Phone')).toBeFocused()

    await page.keyboard.press('Control+Enter')
    await expect(page.getByText('Must be a whole number.')).toHaveCount(1)
    await getQuantity(page, 'SKU001').fill('2')
    await page.keyboard.press('Control+Enter')
    await expect(page).toHaveURL(/orders\/ord_/)
  })

  test('takes a scan with one Enter, wherever the focus is', async ({ page, call }) => {
    await call('skus.update', { skuId: 'SKU001', barcode: '2000000000022' })
    await page.goto('/orders/new')
    await expect(page.getByPlaceholder('Add a line')).toBeFocused()
    await scanCode(page, '2000000000022')
    await scanCode(page, 'SKU002')
    await expect(getQuantity(page, 'SKU002')).toHaveValue('1')
    await getQuantity(page, 'SKU002').click()
    await scanCode(page, '2000000000022')
    await expect(getQuantity(page, 'SKU001')).toHaveValue('2')
    await expect(getQuantity(page, 'SKU002')).toHaveValue('1')
    await getField(page, 'City').fill('Leeds')
    await scanCode(page, 'SKU002')
    await expect(getQuantity(page, 'SKU002')).toHaveValue('2')
    await expect(getField(page, 'City')).toHaveValue('Leeds')
    await page.getByPlaceholder('Add a line').focus()
    await scanCode(page, '999999')
    await expect(page.getByText('No SKU has the code 999999')).toBeVisible()
  })

  test('keeps the price when a SKU is corrected, and points out a change of currency', async ({
    page,
    call,
  }) => {
    const { id } = await call('orders.create', buildOrder('Pia Price', { SKU001: 3 }))
    await page.goto(`/orders/${id}/edit`)
    await getButton(page, 'Change SKU').click()
    await page.getByPlaceholder('Search by SKU, barcode or name').pressSequentially('BOARD-30\n')
    await expect(getField(getLine(page, 'BOARD-30'), 'Unit price')).toHaveValue('10.00')
    await expect(getQuantity(page, 'BOARD-30')).toHaveValue('3')

    await selectOption(page, 'Currency', 'EUR')
    await expect(getLine(page, 'BOARD-30')).toContainText('This price was entered in USD.')
    await addLine(page, 'FILTER-100')
    await expect(getLine(page, 'FILTER-100')).toContainText(
      'Its list price is $5.25. Enter the price in EUR.',
    )
    await expectAccessible(page)
    await getField(getLine(page, 'FILTER-100'), 'Unit price').fill('5')
    await getField(getLine(page, 'BOARD-30'), 'Unit price').fill('9')
    await expect(page.getByText('Changing the currency converts nothing')).toHaveCount(0)
    await getButton(page, 'Save changes').click()
    await expect(getDetail(page, 'Total')).toHaveText('€32.00')
  })

  test('takes a country by its code or name, and Tab', async ({ page }) => {
    await page.goto('/orders/new')
    const country = page.getByRole('combobox', { name: 'Country' })
    for (const [typed, name] of [
      ['US', 'United States'],
      ['de', 'Germany'],
      ['USA', 'United States'],
      ['new zea', 'New Zealand'],
    ]) {
      await country.focus()
      await page.keyboard.type(`${typed}`)
      await page.keyboard.press('Tab')
      await expect(country).not.toBeFocused()
      await expect(country).toHaveValue(name)
    }
    await country.focus()
    await page.keyboard.press('Tab')
    await expect(country).toHaveValue('New Zealand')
  })

  test('shows whole prices on a phone', async ({ page, call }) => {
    const order = buildOrder('Fay Phone', { SKU001: 2 })
    const { id } = await call('orders.create', {
      ...order,
      items: [{ ...order.items[0], unitPrice: '12345.67' }],
    })
    await page.setViewportSize({ width: 360, height: 740 })
    for (const path of [`/orders/${id}`, `/orders/${id}/edit`, '/orders?q=Fay+Phone']) {
      await page.goto(path)
      const totals = page.getByText('$24,691.34').filter({ visible: true })
      await expect(totals.first()).toBeVisible()
      for (const total of await totals.all()) {
        const box = (await total.boundingBox())!
        expect(box.x + box.width, path).toBeLessThanOrEqual(348)
      }
      const inputs = await page.locator('input[inputmode=decimal]').all()
      for (const input of inputs)
        expect(await input.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0)
    }
  })
})

test('cancelling a paid order says what is owed, and records the refund once', async ({ page, call }) => {
  const { id } = await call('orders.create', buildOrder('Pat Paid', { SKU001: 2 }))
  await call('payments.create', { id, amount: '20.00' })
  await page.goto(`/orders/${id}`)
  await clickMoreMenuItem(page, 'Cancel order')
  await expect(page.getByText('You will owe the buyer $20.00.')).toBeVisible()
  await page.getByLabel('Also record a refund of $20.00').check()
  await dropNextResponse(page, 'payments.refund')
  await getButton(page.getByRole('dialog'), 'Cancel order').click()
  await expect(page.getByText('Waybill did not respond')).toBeVisible()
  await submitDialog(page, 'Cancel order')
  await expectStatus(page, 'Cancelled')
  await expect(getPanel(page, 'Timeline').getByText('Refund recorded')).toHaveCount(1)
  await expect(page.getByText('Nothing owed')).toBeVisible()
})

test("a payment dialog shows a colleague's payment, and keeps the focus after a refusal", async ({
  page,
  call,
}) => {
  const { id } = await call('orders.create', buildOrder('Dora Double', { SKU001: 1 }))
  await page.goto(`/orders/${id}`)
  await getButton(page, 'Record payment').click()
  await call('payments.create', { id, amount: '10.00' })
  const dialog = page.getByRole('dialog')
  await expect(dialog.getByRole('status', { name: 'Since you opened this' })).toContainText(
    'Payment recorded$10.00',
  )
  const submit = getButton(dialog, 'Record payment')
  await submit.click()
  await expect(getConflict(page)).toBeFocused()
  await expect(getField(page, 'Amount in USD')).toHaveValue('10.00')

  await page.route('**/api/trpc/payments.create', (route) => route.abort())
  await submit.press('Enter')
  await expect(page.getByText('Waybill did not respond')).toBeVisible()
  await expect(submit).toBeFocused()
})

test("an amount's error shows once", async ({ page, call }) => {
  const { id } = await call('orders.create', buildOrder('Amy Amount', { SKU001: 1 }))
  await call('payments.create', { id, amount: '4.00' })
  await page.goto(`/orders/${id}`)
  await getButton(page, 'Record refund').click()
  await page.keyboard.type('99\n')
  await expect(getField(page, 'Amount in USD')).toHaveAttribute('aria-invalid', 'true')
  await expect(page.getByRole('dialog').getByText(/4\.00/)).toHaveCount(1)
})

test('a change refreshes only what it touched, here and in other consoles', async ({
  page,
  colleague,
  call,
}) => {
  const shown = await call('orders.create', buildOrder('Sid Shown', { SKU001: 1 }))
  const other = await call('orders.create', buildOrder('Ola Other', { SKU002: 1 }))
  for (const each of [page, colleague]) {
    await each.goto(`/orders/${shown.id}`)
    await expectStatus(each, 'Pending')
  }
  // A console reads everything again when it connects. It has done so by the time that it shows later changes.
  for (const note of ['First', 'Second', 'Third']) {
    await call('orders.update', { id: shown.id, note })
    for (const each of [page, colleague]) await expect(getPanel(each, 'Note')).toContainText(note)
  }
  const [own, others] = [page, colleague].map((each) => {
    const paths: string[] = []
    each.on('request', (request) =>
      paths.push(...(/trpc\/([^?]+)/.exec(request.url())?.[1].split(',') ?? [])),
    )
    return paths
  })

  await call('warehouses.create', { code: 'ANNEX', name: 'Annex' })
  await call('orders.confirm', { id: other.id })
  await getButton(page, 'Confirm order').click()
  await expectStatus(page, 'Confirmed')
  await expectStatus(colleague, 'Confirmed')
  expect(new Set(own)).toEqual(new Set(['orders.confirm', 'orders.get']))
  expect(new Set(others)).toEqual(new Set(['orders.get']))
})

test("the calendar's heading is in Chinese order", async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem('waybill-language', 'zh-CN'))
  await page.goto('/orders')
  await page.locator('[data-dates-input]').click()
  await expect(page.getByRole('button', { name: /^\d{4}年\d{1,2}月$/ })).toBeVisible()
})

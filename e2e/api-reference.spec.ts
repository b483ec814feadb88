import { expectAccessible } from './harness/axe.ts'
import { createApiKey } from './harness/rest.ts'
import { expect, test } from './harness/test.ts'

// The harness fails this test, like any other, if the page asks another host for anything.
test('the reference renders, sends a request with a key, and is accessible', async ({ page, waybill }) => {
  // The page is long, and axe reads all of it.
  test.slow()
  const key = await createApiKey(waybill)
  await page.goto('/docs')
  await expect(page.getByRole('heading', { name: /Waybill/ }).first()).toBeVisible()

  await page.getByRole('button', { name: 'Authorize', exact: true }).click()
  const dialog = page.locator('.modal-ux')
  await dialog.getByRole('textbox').first().fill(key)
  await dialog.getByRole('button', { name: 'Apply credentials' }).first().click()
  await dialog.getByRole('button', { name: 'Close' }).last().click()

  const operation = page.locator('.opblock-get', { has: page.locator('[data-path$="/warehouses"]') })
  await operation.locator('.opblock-summary-control').click()
  await operation.getByRole('button', { name: 'Execute' }).click()
  const response = operation.locator('.live-responses-table tbody')
  await expect(response.locator('.response-col_status')).toHaveText('200')
  await expect(response).toContainText('"MAIN"')

  await page.locator('.opblock-post .opblock-summary-control').first().click()
  await expect(page.locator('.body-param__text')).toBeVisible()
  // It has one colour scheme.
  await expectAccessible(page, ['light'])
})

test('try-it sends no cookie, so without a key it acts as nobody', async ({ page, signInAs }) => {
  // The viewer renders every operation before it responds to a click.
  test.slow()
  page.setDefaultTimeout(90_000)
  await signInAs('owner')
  await page.goto('/docs')
  const operation = page.locator('.opblock-post', { has: page.locator('[data-path="/orders"]') })
  await operation.locator('.opblock-summary-control').click()
  await operation.getByRole('button', { name: 'Execute' }).click()
  await expect(operation.locator('.live-responses-table tbody .response-col_status')).toHaveText('401')
  // A caller that sends the cookie on purpose is still served.
  expect(await (await page.request.get('/api/v1/orders')).json()).toMatchObject({ data: [] })
})

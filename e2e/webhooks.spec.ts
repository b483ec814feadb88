import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Webhook } from 'standardwebhooks'
import { expectAccessible } from './harness/axe.ts'
import { button, fact, field, row } from './harness/console.ts'
import { newKey, restCaller } from './harness/rest.ts'
import { expect, test } from './harness/test.ts'

let answer = 204
const received: { body: string; headers: Record<string, string> }[] = []
const receiver = createServer(async (req, res) => {
  const body = Buffer.concat(await req.toArray()).toString()
  received.push({ body, headers: req.headers as Record<string, string> })
  res.writeHead(answer).end()
})

test.beforeAll(() => once(receiver.listen(0, '127.0.0.1'), 'listening'))
test.afterAll(() => receiver.close().closeAllConnections())

const verifyLast = (secret: string) =>
  new Webhook(secret).verify(received.at(-1)!.body, received.at(-1)!.headers)

test('an owner adds an endpoint, mends a failed delivery, rotates its secret and deletes it', async ({
  page,
  request,
  waybill,
  signInAs,
}) => {
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/hook`
  const rest = restCaller(request, await newKey(waybill))
  const dialog = page.getByRole('dialog')
  async function takeSecret() {
    const secret = await page.getByRole('group', { name: 'Signing secret' }).locator('pre').innerText()
    await button(page, 'Done').click()
    return secret
  }

  await signInAs('owner')
  await page.goto('/webhooks')
  await button(page, 'New endpoint').click()
  await field(page, 'URL').fill('127.0.0.1')
  await button(page, 'Create endpoint').click()
  await expect(dialog).toContainText('Choose at least one event.')
  await page.getByRole('checkbox', { name: 'All stock events' }).check()
  await expect(page.getByRole('checkbox', { name: 'stock.updated' })).toBeChecked()
  await button(page, 'Create endpoint').click()
  await expect(field(page, 'URL')).toHaveAccessibleDescription(/starts with https/)
  await expectAccessible(page)
  await field(page, 'URL').fill(url)
  await page.getByRole('combobox', { name: 'Client' }).click()
  await page.getByRole('option', { name: 'Storefront' }).click()
  await button(page, 'Create endpoint').click()
  const secret = await takeSecret()
  await expect(row(page, url)).toContainText('Storefront')

  await page.getByRole('link', { name: url }).click()
  await button(page, 'Send test event').click()
  await expect(row(page, 'webhook.test')).toContainText('Delivered')
  expect(verifyLast(secret)).toMatchObject({ type: 'webhook.test' })

  answer = 410
  await rest('POST', '/products', { name: '<b>Mug</b>', skus: [{ skuId: 'MUG' }] })
  await rest('PUT', '/warehouses/MAIN/stock/MUG', { onHand: 7 })
  await expect(row(page, 'stock.updated')).toContainText('Failed')
  await expect(page.getByText('the receiver answered 410 Gone')).toBeVisible()
  await expectAccessible(page)

  answer = 204
  await button(page, 'Switch on').click()
  await button(page, 'Rotate secret').click()
  await button(dialog, 'Rotate secret').click()
  const rotated = await takeSecret()
  await expect(fact(page, 'Old secret ends')).toBeVisible()
  await button(page, 'stock.updated').click()
  await expect(dialog.getByRole('group', { name: 'Payload' })).toContainText('"name": "<b>Mug</b>"')
  await button(dialog, 'Resend').click()
  await expect(fact(dialog, 'Status')).toHaveText('Delivered')
  await expect(dialog.getByRole('cell', { name: /^HTTP/ })).toHaveText(['HTTP 204', 'HTTP 410'])
  for (const each of [secret, rotated]) expect(verifyLast(each)).toMatchObject({ data: { onHand: 7 } })
  await expectAccessible(page)
  await page.keyboard.press('Escape')

  await button(page, 'Edit').click()
  await page.getByRole('checkbox', { name: 'order.shipped' }).check()
  await button(page, 'Save').click()
  await expect(page.getByRole('region', { name: 'Events' })).toContainText('stock.*order.shipped')

  await button(page, 'Delete').click()
  await button(dialog, 'Delete').click()
  await expect(page.getByText('No endpoints yet')).toBeVisible()
})

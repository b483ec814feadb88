import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Webhook } from 'standardwebhooks'
import { expectAccessible } from './harness/axe.ts'
import { getButton, getDetail, getField, getRow } from './harness/console.ts'
import { mutate } from './harness/orders.ts'
import { createApiKey, createRestClient } from './harness/rest.ts'
import { expect, test } from './harness/test.ts'

let responseStatus = 204
const received: { body: string; headers: Record<string, string> }[] = []
const receiver = createServer(async (req, res) => {
  const body = Buffer.concat(await req.toArray()).toString()
  received.push({ body, headers: req.headers as Record<string, string> })
  // Keeps a scheduled retry from doing what a test expects of a resend.
  res.writeHead(responseStatus, responseStatus === 500 ? { 'Retry-After': '3600' } : {}).end()
})

test.beforeAll(() => once(receiver.listen(0, '127.0.0.1'), 'listening'))
test.afterAll(() => receiver.close().closeAllConnections())

const verifyLast = (secret: string) =>
  new Webhook(secret).verify(received.at(-1)!.body, received.at(-1)!.headers)

test('an owner adds an endpoint, resends a failed delivery, rotates its secret and deletes it', async ({
  page,
  request,
  waybill,
  signInAs,
}) => {
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/hook`
  const rest = createRestClient(request, await createApiKey(waybill))
  const dialog = page.getByRole('dialog')
  async function readSecret() {
    const secret = await page.getByRole('group', { name: 'Signing secret' }).locator('pre').innerText()
    await getButton(page, 'Done').click()
    return secret
  }

  await signInAs('owner')
  await page.goto('/webhooks')
  await getButton(page, 'New endpoint').click()
  await getField(page, 'URL').fill('127.0.0.1')
  await getButton(page, 'Create endpoint').click()
  await expect(dialog).toContainText('Choose at least one event.')
  await page.getByRole('checkbox', { name: 'All stock events' }).check()
  await expect(page.getByRole('checkbox', { name: 'stock.updated' })).toBeChecked()
  await getButton(page, 'Create endpoint').click()
  await expect(getField(page, 'URL')).toHaveAccessibleDescription(/starts with https/)
  await expectAccessible(page)
  await getField(page, 'URL').fill(url)
  await page.getByRole('combobox', { name: 'Client' }).click()
  await page.getByRole('option', { name: 'Storefront' }).click()
  await getButton(page, 'Create endpoint').click()
  const secret = await readSecret()
  await expect(getRow(page, url)).toContainText('Storefront')

  await page.getByRole('link', { name: url }).click()
  await getButton(page, 'Send test event').click()
  await expect(getRow(page, 'webhook.test')).toContainText('Delivered')
  expect(verifyLast(secret)).toMatchObject({ type: 'webhook.test' })

  responseStatus = 410
  await rest('POST', '/products', { name: '<b>Mug</b>', skus: [{ skuId: 'MUG' }] })
  await rest('PUT', '/warehouses/MAIN/stock/MUG', { onHand: 7 })
  await expect(getRow(page, 'stock.updated')).toContainText('Failed')
  await expect(page.getByText('the receiver returned 410 Gone')).toBeVisible()
  await expectAccessible(page)

  responseStatus = 204
  await getButton(page, 'Enable').click()
  await getButton(page, 'Rotate secret').click()
  await getButton(dialog, 'Rotate secret').click()
  const rotated = await readSecret()
  await expect(getDetail(page, 'Old secret expires')).toBeVisible()
  await getButton(page, 'stock.updated').click()
  await expect(dialog.getByRole('group', { name: 'Payload' })).toContainText('"name": "<b>Mug</b>"')
  await getButton(dialog, 'Resend').click()
  await expect(getDetail(dialog, 'Status')).toHaveText('Delivered')
  await expect(dialog.getByRole('cell', { name: /^HTTP/ })).toHaveText(['HTTP 204', 'HTTP 410'])
  for (const each of [secret, rotated]) expect(verifyLast(each)).toMatchObject({ data: { onHand: 7 } })
  await expectAccessible(page)
  await page.keyboard.press('Escape')

  await getButton(page, 'Edit').click()
  await page.getByRole('checkbox', { name: 'order.shipped' }).check()
  await getButton(page, 'Save').click()
  await expect(page.getByRole('region', { name: 'Events' })).toContainText('stock.*order.shipped')

  await getButton(page, 'Delete').click()
  await getButton(dialog, 'Delete').click()
  await expect(page.getByText('No endpoints yet')).toBeVisible()
})

test('one action sends all that a receiver missed while it was down', async ({ page, baseURL, signInAs }) => {
  await signInAs('owner')
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/down`
  const { id } = await mutate(page, baseURL, 'webhookEndpoints.create', { url, events: ['stock.updated'] })
  await mutate(page, baseURL, 'products.create', { name: 'Cup', skus: [{ skuId: 'CUP' }] })
  responseStatus = 500
  for (let onHand = 1; onHand <= 12; onHand++)
    await mutate(page, baseURL, 'stock.count', { code: 'MAIN', skuId: 'CUP', onHand })

  await page.goto(`/webhooks/${id}`)
  await expect(page.getByRole('cell', { name: 'Retrying' })).toHaveCount(12)
  responseStatus = 204
  await getButton(page, 'Resend 12 undelivered').click()
  await expect(page.getByText('12 deliveries queued.')).toBeVisible()
  await expect(page.getByRole('cell', { name: 'Delivered' })).toHaveCount(12)
  await expect(page.getByRole('button', { name: /^Resend/ })).toHaveCount(0)
})

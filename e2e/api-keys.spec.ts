import { exec, spawnSync } from 'node:child_process'
import { generateKeyPairSync } from 'node:crypto'
import { promisify } from 'node:util'
import type { Page } from '@playwright/test'
import { expectAccessible } from './harness/axe.ts'
import { getButton, getDetail, getField, getRow, goTo, loadSamples } from './harness/console.ts'
import { expectStatus, mutate, submitDialog } from './harness/orders.ts'
import { expect, test } from './harness/test.ts'

test.describe.configure({ mode: 'serial' })
test.skip(
  process.platform === 'win32' || spawnSync('curl', ['--version']).status !== 0,
  'Needs curl and a POSIX shell.',
)
test.beforeEach(({ signInAs }) => signInAs('owner'))

/** Pastes a snippet into a shell, as a user would. */
async function runSnippet(page: Page, snippet: string): Promise<string> {
  const line = await page.getByRole('group', { name: snippet }).locator('pre').innerText()
  const { stdout } = await promisify(exec)(line, { env: { ...process.env, no_proxy: '127.0.0.1' } })
  return stdout
}

function readSnippet(page: Page, label: string): Promise<string> {
  return page.getByRole('group', { name: label, exact: true }).locator('pre').innerText()
}

function fetchMe(page: Page, key: string) {
  return page.request.get('/api/v1/me', { headers: { Authorization: `Bearer ${key}` } })
}

async function openNewClient(page: Page, baseURL: string | undefined, settings: object) {
  const client = await mutate(page, baseURL, 'clients.create', { scopes: ['orders:read'], ...settings })
  await page.goto(`/api-keys/client?id=${client.id}`)
  return client
}

async function edit(page: Page, change: () => Promise<unknown>): Promise<void> {
  await getButton(page, 'Edit').click()
  if (!(await page.locator('details').evaluate((details: HTMLDetailsElement) => details.open))) {
    await page.locator('summary').click()
  }
  await change()
  await submitDialog(page, 'Save')
}

test('an empty installation shows a working curl command, and loads sample data', async ({ page }) => {
  await page.goto('/orders')
  expect(await runSnippet(page, 'A first request')).toContain('/api/v1/orders')
  await loadSamples(page)
})

test('a key is shown once, places an order, and is rejected after it is revoked', async ({
  page,
  request,
}) => {
  await page.goto('/api-keys')
  await getButton(page, 'New API key').click()
  await getField(page, 'Name').fill('Storefront')
  await getButton(page, 'Create key').click()
  const key = await readSnippet(page, 'Key')
  expect(JSON.parse(await runSnippet(page, 'Try it'))).toMatchObject({
    data: [{ id: expect.stringMatching(/^ord_/) }],
  })
  expect(JSON.parse(await runSnippet(page, 'Place an order'))).toMatchObject({
    status: 'PENDING',
    channel: 'API',
  })
  await getButton(page, 'Done').click()
  await getButton(page, 'New API key').click()
  await expect(getField(page, 'Name')).toBeEmpty()
  await expect(page.getByText(key)).toHaveCount(0)
  await page.keyboard.press('Escape')

  await goTo(page, 'Orders')
  await expect(getRow(page, 'API')).toContainText('$9.99')

  await goTo(page, 'API keys')
  await page.getByRole('link', { name: 'Storefront' }).click()
  await getButton(page, 'Revoke').click()
  await submitDialog(page, 'Revoke')
  await expect(getButton(page, 'Edit')).toHaveCount(0)
  await goTo(page, 'API keys')
  await expect(getRow(page, 'Storefront')).toContainText('Revoked')
  const headers = { Authorization: `Bearer ${key}` }
  await expect.poll(async () => (await request.get('/api/v1/me', { headers })).status()).toBe(401)
})

test('a new key shows each error at its field, then enforces its scopes, channel and limit', async ({
  page,
}) => {
  await page.goto('/api-keys')
  await getButton(page, 'New API key').click()
  await getField(page, 'Name').fill('Agency')
  await page.getByRole('checkbox', { name: 'stock:read' }).uncheck()
  await getField(page, 'Channel').fill('AGENCY')
  await getField(page, 'Rate limit').fill('fast')
  await expect(getField(page, 'Allowed IP addresses')).toBeHidden()
  await page.locator('summary').click()
  await getField(page, 'Allowed IP addresses').fill('127.0.0.1\n\n10.0.0.0/33')
  await getField(page, 'Public key').fill('-----BEGIN PUBLIC KEY-----')
  await page.locator('summary').click()
  await getButton(page, 'Create key').click()
  await expect(getField(page, 'Rate limit')).toHaveAccessibleDescription(/Give calls and a time/)
  await expect(getField(page, 'Allowed IP addresses')).toHaveAccessibleDescription(
    /10\.0\.0\.0\/33: Give an address/,
  )
  await expect(getField(page, 'Public key')).toHaveAccessibleDescription(/Paste a JSON Web Key/)
  await expectAccessible(page)

  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  await getField(page, 'Rate limit').fill('3/1h')
  await getField(page, 'Allowed IP addresses').fill('127.0.0.1')
  await getField(page, 'Public key').fill(JSON.stringify(privateKey.export({ format: 'jwk' })))
  await getButton(page, 'Create key').click()
  await expect(getField(page, 'Public key')).toHaveAccessibleDescription(/This is a private key/)

  await getField(page, 'Public key').clear()
  await getButton(page, 'Create key').click()
  const key = await readSnippet(page, 'Key')
  expect(JSON.parse(await runSnippet(page, 'Place an order'))).toMatchObject({ channel: 'AGENCY' })
  expect(await (await fetchMe(page, key)).json()).toMatchObject({
    channel: 'AGENCY',
    scopes: ['orders:read', 'orders:write', 'catalog:read'],
  })
  expect([(await fetchMe(page, key)).status(), (await fetchMe(page, key)).status()]).toEqual([200, 429])
  await getButton(page, 'Done').click()
  await expect(getRow(page, 'Agency')).toContainText(/AGENCY.*3\/1h.*Active/)
})

test('each edited setting takes effect, and can be reverted', async ({ page, baseURL }) => {
  const { key } = await openNewClient(page, baseURL, { name: 'Warehouse', channel: 'WEB' })
  const fetchMeBody = async () => (await fetchMe(page, key)).json()
  const getCheckbox = (name: string) => page.getByRole('checkbox', { name })

  await edit(page, async () => {
    await getField(page, 'Name').fill('Depot')
    await getField(page, 'Channel').clear()
    await getCheckbox('All scopes').check()
    await getCheckbox('Response envelope').check()
  })
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Depot')
  expect(await fetchMeBody()).toMatchObject({ data: { name: 'Depot', channel: null, scopes: ['*'] } })

  await edit(page, async () => {
    await getCheckbox('Response envelope').uncheck()
    await getField(page, 'Allowed IP addresses').fill('203.0.113.0/24, 2001:db8::/32')
  })
  await expect(getDetail(page, 'Allowed IP addresses')).toHaveText('203.0.113.0/24 2001:db8::/32')
  expect((await fetchMe(page, key)).status()).toBe(403)

  await edit(page, async () => {
    await getField(page, 'Allowed IP addresses').clear()
    await getCheckbox('Require signatures').check()
  })
  expect(await fetchMeBody()).toMatchObject({ status: 401, code: expect.stringContaining('SIGNATURE') })

  const { publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  await edit(page, async () => {
    await getCheckbox('Require signatures').uncheck()
    await getField(page, 'Public key').fill(JSON.stringify(publicKey.export({ format: 'jwk' })))
  })
  await expect(getDetail(page, 'Public key')).toHaveText('EC · P-256')
  expect((await fetchMe(page, key)).headers()['content-type']).toContain('application/jose')

  await edit(page, () => getField(page, 'Public key').clear())
  expect(await fetchMeBody()).toMatchObject({ name: 'Depot' })
})

test('an expired key is rejected until its expiry is extended', async ({ page, baseURL }) => {
  const expiresAt = new Date(Date.now() + 5000).toISOString()
  const { key } = await openNewClient(page, baseURL, { name: 'Trial', expiresAt })
  await expect.poll(async () => (await fetchMe(page, key)).status()).toBe(401)
  await edit(page, () => getField(page, 'Name').fill('Old trial'))
  await expectStatus(page, 'Expired')

  await edit(page, async () => {
    await getButton(page, 'Expires').click()
    await getButton(page, 'Next month').click()
    await page.getByRole('button', { name: /^15 / }).click()
    await getButton(page, 'Done').click()
  })
  await expectStatus(page, 'Active')
  await expect(getDetail(page, 'Expires')).toContainText(' 15, ')
  await expect(await fetchMe(page, key)).toBeOK()

  await edit(page, () => page.getByLabel('Remove the expiry').click())
  await expect(getDetail(page, 'Expires')).toHaveText('Never')
})

test('rotating keeps the old key for the overlap, and no longer', async ({ page, baseURL }) => {
  const first = await openNewClient(page, baseURL, { name: 'Marketplace' })
  const fetchStatuses = (...keys: string[]) =>
    Promise.all(keys.map(async (key) => (await fetchMe(page, key)).status()))

  async function rotate(overlap: string): Promise<string> {
    await getButton(page, 'Rotate key').click()
    await page.getByLabel('The old key stops working').selectOption({ label: overlap })
    await getButton(page.getByRole('dialog'), 'Rotate key').click()
    const key = await readSnippet(page, 'Key')
    expect(await readSnippet(page, 'Signing secret, for signed requests')).not.toBe(first.signingSecret)
    await submitDialog(page, 'Done')
    await expect(getDetail(page, 'Begins with')).toHaveText(`${key.slice(0, 10)}…`)
    await expect(page.getByText(key)).toHaveCount(0)
    return key
  }

  const second = await rotate('In 7 days')
  expect(await fetchStatuses(first.key, second)).toEqual([200, 200])
  const end = await getDetail(page, 'Old key works until').locator('time').getAttribute('datetime')
  expect((Date.parse(end!) - Date.now()) / 86_400_000).toBeCloseTo(7, 1)

  const third = await rotate('Right away')
  expect(await fetchStatuses(first.key, second, third)).toEqual([401, 401, 200])
  await expect(getDetail(page, 'Old key works until')).toHaveCount(0)
})

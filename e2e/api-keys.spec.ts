import { exec, spawnSync } from 'node:child_process'
import { generateKeyPairSync } from 'node:crypto'
import { promisify } from 'node:util'
import type { Page } from '@playwright/test'
import { expectAccessible } from './harness/axe.ts'
import { button, fact, field, goTo, loadSamples, row } from './harness/console.ts'
import { expectStatus, mutate, sendDialog } from './harness/orders.ts'
import { expect, test } from './harness/test.ts'

test.describe.configure({ mode: 'serial' })
test.skip(
  process.platform === 'win32' || spawnSync('curl', ['--version']).status !== 0,
  'Needs curl and a POSIX shell.',
)
test.beforeEach(({ signInAs }) => signInAs('owner'))

/** Pastes a snippet into a shell, as a person would. */
async function paste(page: Page, snippet: string): Promise<string> {
  const line = await page.getByRole('group', { name: snippet }).locator('pre').innerText()
  const { stdout } = await promisify(exec)(line, { env: { ...process.env, no_proxy: '127.0.0.1' } })
  return stdout
}

function shown(page: Page, label: string): Promise<string> {
  return page.getByRole('group', { name: label, exact: true }).locator('pre').innerText()
}

function me(page: Page, key: string) {
  return page.request.get('/api/v1/me', { headers: { Authorization: `Bearer ${key}` } })
}

async function openNewClient(page: Page, baseURL: string | undefined, settings: object) {
  const client = await mutate(page, baseURL, 'clients.create', { scopes: ['orders:read'], ...settings })
  await page.goto(`/api-keys/client?id=${client.id}`)
  return client
}

async function edit(page: Page, change: () => Promise<unknown>): Promise<void> {
  await button(page, 'Edit').click()
  if (!(await page.locator('details').evaluate((details: HTMLDetailsElement) => details.open))) {
    await page.locator('summary').click()
  }
  await change()
  await sendDialog(page, 'Save')
}

test('an empty installation shows a curl line that works, and loads sample data', async ({ page }) => {
  await page.goto('/orders')
  expect(await paste(page, 'A first request')).toContain('/api/v1/orders')
  await loadSamples(page)
})

test('a key is shown once, places an order, and is refused after it is revoked', async ({
  page,
  request,
}) => {
  await page.goto('/api-keys')
  await button(page, 'New API key').click()
  await field(page, 'Name').fill('Storefront')
  await button(page, 'Create key').click()
  const key = await shown(page, 'Key')
  expect(JSON.parse(await paste(page, 'Try it'))).toMatchObject({
    data: [{ id: expect.stringMatching(/^ord_/) }],
  })
  expect(JSON.parse(await paste(page, 'Place an order'))).toMatchObject({ status: 'PENDING', channel: 'API' })
  await button(page, 'Done').click()
  await button(page, 'New API key').click()
  await expect(field(page, 'Name')).toBeEmpty()
  await expect(page.getByText(key)).toHaveCount(0)
  await page.keyboard.press('Escape')

  await goTo(page, 'Orders')
  await expect(row(page, 'API')).toContainText('$9.99')

  await goTo(page, 'API keys')
  await page.getByRole('link', { name: 'Storefront' }).click()
  await button(page, 'Revoke').click()
  await sendDialog(page, 'Revoke')
  await expect(button(page, 'Edit')).toHaveCount(0)
  await goTo(page, 'API keys')
  await expect(row(page, 'Storefront')).toContainText('Revoked')
  const headers = { Authorization: `Bearer ${key}` }
  await expect.poll(async () => (await request.get('/api/v1/me', { headers })).status()).toBe(401)
})

test('a new key shows each fault at its field, and then holds to its scopes, channel and limit', async ({
  page,
}) => {
  await page.goto('/api-keys')
  await button(page, 'New API key').click()
  await field(page, 'Name').fill('Agency')
  await page.getByRole('checkbox', { name: 'stock:read' }).uncheck()
  await field(page, 'Channel').fill('AGENCY')
  await field(page, 'Rate limit').fill('fast')
  await expect(field(page, 'Allowed addresses')).toBeHidden()
  await page.locator('summary').click()
  await field(page, 'Allowed addresses').fill('127.0.0.1\n\n10.0.0.0/33')
  await field(page, 'Public key').fill('-----BEGIN PUBLIC KEY-----')
  await page.locator('summary').click()
  await button(page, 'Create key').click()
  await expect(field(page, 'Rate limit')).toHaveAccessibleDescription(/Give calls and a time/)
  await expect(field(page, 'Allowed addresses')).toHaveAccessibleDescription(
    /10\.0\.0\.0\/33: Give an address/,
  )
  await expect(field(page, 'Public key')).toHaveAccessibleDescription(/Paste a JSON Web Key/)
  await expectAccessible(page)

  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  await field(page, 'Rate limit').fill('3/1h')
  await field(page, 'Allowed addresses').fill('127.0.0.1')
  await field(page, 'Public key').fill(JSON.stringify(privateKey.export({ format: 'jwk' })))
  await button(page, 'Create key').click()
  await expect(field(page, 'Public key')).toHaveAccessibleDescription(/This is a private key/)

  await field(page, 'Public key').clear()
  await button(page, 'Create key').click()
  const key = await shown(page, 'Key')
  expect(JSON.parse(await paste(page, 'Place an order'))).toMatchObject({ channel: 'AGENCY' })
  expect(await (await me(page, key)).json()).toMatchObject({
    channel: 'AGENCY',
    scopes: ['orders:read', 'orders:write', 'catalog:read'],
  })
  expect([(await me(page, key)).status(), (await me(page, key)).status()]).toEqual([200, 429])
  await button(page, 'Done').click()
  await expect(row(page, 'Agency')).toContainText(/AGENCY.*3\/1h.*Active/)
})

test('each edited setting takes effect, and can be taken back', async ({ page, baseURL }) => {
  const { key } = await openNewClient(page, baseURL, { name: 'Warehouse', channel: 'WEB' })
  const answer = async () => (await me(page, key)).json()
  const tick = (name: string) => page.getByRole('checkbox', { name })

  await edit(page, async () => {
    await field(page, 'Name').fill('Depot')
    await field(page, 'Channel').clear()
    await tick('All scopes').check()
    await tick('Answers in an envelope').check()
  })
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Depot')
  expect(await answer()).toMatchObject({ data: { name: 'Depot', channel: null, scopes: ['*'] } })

  await edit(page, async () => {
    await tick('Answers in an envelope').uncheck()
    await field(page, 'Allowed addresses').fill('203.0.113.0/24, 2001:db8::/32')
  })
  await expect(fact(page, 'Allowed addresses')).toHaveText('203.0.113.0/24 2001:db8::/32')
  expect((await me(page, key)).status()).toBe(403)

  await edit(page, async () => {
    await field(page, 'Allowed addresses').clear()
    await tick('Require signatures').check()
  })
  expect(await answer()).toMatchObject({ status: 401, code: expect.stringContaining('SIGNATURE') })

  const { publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  await edit(page, async () => {
    await tick('Require signatures').uncheck()
    await field(page, 'Public key').fill(JSON.stringify(publicKey.export({ format: 'jwk' })))
  })
  await expect(fact(page, 'Public key')).toHaveText('EC · P-256')
  expect((await me(page, key)).headers()['content-type']).toContain('application/jose')

  await edit(page, () => field(page, 'Public key').clear())
  expect(await answer()).toMatchObject({ name: 'Depot' })
})

test('an expired key is refused until it is given a later expiry', async ({ page, baseURL }) => {
  const expiresAt = new Date(Date.now() + 5000).toISOString()
  const { key } = await openNewClient(page, baseURL, { name: 'Trial', expiresAt })
  await expect.poll(async () => (await me(page, key)).status()).toBe(401)
  await edit(page, () => field(page, 'Name').fill('Old trial'))
  await expectStatus(page, 'Expired')

  await edit(page, async () => {
    await button(page, 'Expires').click()
    await button(page, 'Next month').click()
    await page.getByRole('button', { name: /^15 / }).click()
    await button(page, 'Done').click()
  })
  await expectStatus(page, 'Active')
  await expect(fact(page, 'Expires')).toContainText(' 15, ')
  await expect(await me(page, key)).toBeOK()

  await edit(page, () => page.getByLabel('Remove the expiry').click())
  await expect(fact(page, 'Expires')).toHaveText('Never')
})

test('rotating keeps the old key for the overlap, and no longer', async ({ page, baseURL }) => {
  const first = await openNewClient(page, baseURL, { name: 'Marketplace' })
  const statuses = (...keys: string[]) => Promise.all(keys.map(async (key) => (await me(page, key)).status()))

  async function rotate(overlap: string): Promise<string> {
    await button(page, 'Rotate key').click()
    await page.getByLabel('The old key stops working').selectOption({ label: overlap })
    await button(page.getByRole('dialog'), 'Rotate key').click()
    const key = await shown(page, 'Key')
    expect(await shown(page, 'Signing secret, for signed requests')).not.toBe(first.signingSecret)
    await sendDialog(page, 'Done')
    await expect(fact(page, 'Begins with')).toHaveText(`${key.slice(0, 10)}…`)
    await expect(page.getByText(key)).toHaveCount(0)
    return key
  }

  const second = await rotate('In 7 days')
  expect(await statuses(first.key, second)).toEqual([200, 200])
  const end = await fact(page, 'Old key works until').locator('time').getAttribute('datetime')
  expect((Date.parse(end!) - Date.now()) / 86_400_000).toBeCloseTo(7, 1)

  const third = await rotate('At once')
  expect(await statuses(first.key, second, third)).toEqual([401, 401, 200])
  await expect(fact(page, 'Old key works until')).toHaveCount(0)
})

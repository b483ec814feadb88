import { exec, spawnSync } from 'node:child_process'
import { promisify } from 'node:util'
import type { Page } from '@playwright/test'
import { button, field, goTo, loadSamples, row } from './harness/console.ts'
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
  const key = await page.getByRole('group', { name: 'Key', exact: true }).locator('pre').innerText()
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
  await button(row(page, 'Storefront'), 'Revoke').click()
  await button(page.getByRole('dialog'), 'Revoke').click()
  await expect(row(page, 'Storefront')).toContainText('Revoked')
  const headers = { Authorization: `Bearer ${key}` }
  await expect.poll(async () => (await request.get('/api/v1/me', { headers })).status()).toBe(401)
})

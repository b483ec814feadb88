import { button, field, goTo, loadSamples, row } from './harness/console.ts'
import { expect, PASSWORD, test } from './harness/test.ts'

test.describe.configure({ mode: 'serial' })

test('invites someone, who joins, loses rights with a new role, and is removed', async ({
  page,
  browser,
  waybill,
  signInAs,
}) => {
  await signInAs('owner')
  await page.goto('/users')
  await button(page, 'Invite someone').click()
  await field(page, 'Email (optional)').fill('packer@example.com')
  await button(page, 'Create link').click()
  const link = await page.getByRole('group', { name: 'Invitation link' }).locator('pre').innerText()
  await button(page, 'Done').click()
  const pending = page.getByRole('region', { name: 'Pending invitations' })
  await expect(pending).toContainText('packer@example.com')

  const guest = await browser.newPage({ baseURL: waybill.url })
  await guest.goto(link)
  await expect(field(guest, 'Email')).toHaveValue('packer@example.com')
  await field(guest, 'Your name').fill('Packer')
  await field(guest, 'Password').fill(PASSWORD)
  await button(guest, 'Create account').click()
  await goTo(guest, 'Scan')
  await expect(pending).toContainText('No invitation is waiting')

  await button(row(page, 'Packer'), 'Change role').click()
  await page.getByRole('radio', { name: 'Viewer' }).check()
  await button(page, 'Save').click()
  await expect(guest.getByText('Your role does not allow this')).toBeVisible()

  await button(row(page, 'Packer'), 'Remove').click()
  await button(page.getByRole('dialog'), 'Remove').click()
  await expect(row(page, 'Packer')).toHaveCount(0)
  await expect(button(guest, 'Sign in')).toBeVisible()
  await guest.goto(link)
  await expect(guest.getByText('This invitation does not work')).toBeVisible()
  await guest.close()
})

test('withdraws an invitation, and keeps the last owner', async ({ page, signInAs }) => {
  await signInAs('owner')
  await page.goto('/users')
  await button(page, 'Invite someone').click()
  await button(page, 'Create link').click()
  await button(page, 'Done').click()
  await button(row(page, 'Anyone with the link'), 'Withdraw').click()
  await expect(page.getByText('No invitation is waiting')).toBeVisible()

  await button(page, 'Remove').click()
  await button(page.getByRole('dialog'), 'Remove').click()
  await expect(page.getByText('This is the only owner')).toBeVisible()
})

test('a viewer is offered no way to change stock, products, warehouses or people', async ({
  page,
  signInAs,
}) => {
  await signInAs('owner')
  await loadSamples(page)
  await page.context().clearCookies()
  await signInAs('viewer')
  const changes = page
    .getByRole('main')
    .getByRole('button', { name: /^(New|Add|Edit|Count|Adjust|Change bin|Remove|Invite|Book)( |$)/ })

  for (const [address, text] of [
    ['/', 'GRINDER-ST'],
    ['/stock', 'SKU001'],
    ['/stock/sku?id=SKU001', 'View product'],
    ['/warehouses', 'MAIN'],
    ['/warehouses/MAIN', 'A-01'],
    ['/scan', 'Your role does not allow this'],
    ['/users', 'Your role does not allow this'],
    ['/api-keys', 'Your role does not allow this'],
    ['/products', 'Enamel mug'],
  ] as const) {
    await page.goto(address)
    await expect(page.getByRole('main')).toContainText(text)
    await expect(changes).toHaveCount(0)
  }
  await page.getByRole('link', { name: 'Enamel mug' }).click()
  await expect(row(page, 'Enamel mug, blue')).toBeVisible()
  await expect(changes).toHaveCount(0)
  await expect(page.getByRole('navigation').getByRole('link', { name: /Scan|Users|API keys/ })).toHaveCount(0)
})

test('says how long to wait after too many attempts to sign in', async ({ page }) => {
  await page.goto('/sign-in')
  await field(page, 'Email').fill('viewer@example.com')
  await field(page, 'Password').fill('not the password')
  for (let attempt = 0; attempt <= 10; attempt += 1) {
    await Promise.all([page.waitForResponse(/sign-in\/email/), button(page, 'Sign in').click()])
  }
  await expect(page.getByText('Too many attempts. Try again in 15 minutes.')).toBeVisible()
})

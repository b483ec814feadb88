import { getButton, getField, getRow, goTo, loadSamples } from './harness/console.ts'
import { expect, PASSWORD, test } from './harness/test.ts'

test.describe.configure({ mode: 'serial' })

test('invites a user, who joins, loses permissions with a new role, and is removed', async ({
  page,
  browser,
  waybill,
  signInAs,
}) => {
  await signInAs('owner')
  await page.goto('/users')
  await getButton(page, 'Invite someone').click()
  await getField(page, 'Email (optional)').fill('packer@example.com')
  await getButton(page, 'Create link').click()
  const link = await page.getByRole('group', { name: 'Invitation link' }).locator('pre').innerText()
  await getButton(page, 'Done').click()
  const pending = page.getByRole('region', { name: 'Pending invitations' })
  await expect(pending).toContainText('packer@example.com')

  const invitee = await browser.newPage({ baseURL: waybill.url })
  await invitee.goto(link)
  await expect(getField(invitee, 'Email')).toHaveValue('packer@example.com')
  await getField(invitee, 'Your name').fill('Packer')
  await getField(invitee, 'Password').fill(PASSWORD)
  await getButton(invitee, 'Create account').click()
  await goTo(invitee, 'Scan')
  await expect(pending).toContainText('No pending invitations')

  await getButton(getRow(page, 'Packer'), 'Change role').click()
  await page.getByRole('radio', { name: 'Viewer' }).check()
  await getButton(page, 'Save').click()
  await expect(invitee.getByText('Your role does not allow this')).toBeVisible()

  await getButton(getRow(page, 'Packer'), 'Remove').click()
  await getButton(page.getByRole('dialog'), 'Remove').click()
  await expect(getRow(page, 'Packer')).toHaveCount(0)
  await expect(getButton(invitee, 'Sign in')).toBeVisible()
  await invitee.goto(link)
  await expect(invitee.getByText('This invitation is not valid')).toBeVisible()
  await invitee.close()
})

test('revokes an invitation, and keeps the last owner', async ({ page, signInAs }) => {
  await signInAs('owner')
  await page.goto('/users')
  await getButton(page, 'Invite someone').click()
  await getButton(page, 'Create link').click()
  await getButton(page, 'Done').click()
  await getButton(getRow(page, 'Anyone with the link'), 'Revoke').click()
  await expect(page.getByText('No pending invitations')).toBeVisible()

  await getButton(page, 'Remove').click()
  await getButton(page.getByRole('dialog'), 'Remove').click()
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
  const writeControls = page.getByRole('main').getByRole('button', {
    name: /^(New|Add|Edit|Count|Adjust|Change bin|Remove|Invite|Receive|Save|Transfer)( |$)/,
  })

  for (const [url, text] of [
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
    await page.goto(url)
    await expect(page.getByRole('main')).toContainText(text)
    await expect(writeControls).toHaveCount(0)
  }
  await page.getByRole('link', { name: 'Enamel mug' }).click()
  await expect(getRow(page, 'Enamel mug, blue')).toBeVisible()
  await expect(writeControls).toHaveCount(0)
  await expect(page.getByRole('navigation').getByRole('link', { name: /Scan|Users|API keys/ })).toHaveCount(0)
})

test('says how long to wait after too many attempts to sign in', async ({ page }) => {
  await page.goto('/sign-in')
  await getField(page, 'Email').fill('viewer@example.com')
  await getField(page, 'Password').fill('not the password')
  for (let attempt = 0; attempt <= 10; attempt += 1) {
    await Promise.all([page.waitForResponse(/sign-in\/email/), getButton(page, 'Sign in').click()])
  }
  await expect(page.getByText('Too many attempts. Try again in 15 minutes.')).toBeVisible()
})

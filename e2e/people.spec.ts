import type { Browser, Page } from '@playwright/test'
import { expectAccessible } from './harness/axe.ts'
import { getButton, getDetail, getField, getRow } from './harness/console.ts'
import { mutate, submitDialog } from './harness/orders.ts'
import { expect, PASSWORD, test } from './harness/test.ts'

const NEW_PASSWORD = 'another long password'

/** Adds a person, and signs them in with a browser of their own. */
async function addPerson(owner: Page, browser: Browser, baseURL: string, name: string, role: string) {
  const email = `${name.toLowerCase()}@example.com`
  await mutate(owner, baseURL, 'users.create', { name, email, role, password: PASSWORD })
  const page = await browser.newPage({ baseURL })
  await signIn(page, baseURL, email, PASSWORD)
  return page
}

async function signIn(page: Page, baseURL: string, email: string, password: string) {
  const options = { data: { email, password }, headers: { Origin: baseURL } }
  await expect(await page.request.post('/api/auth/sign-in/email', options)).toBeOK()
}

const getCaller = async (page: Page) => (await page.request.get('/api/v1/me')).json()

test.beforeEach(({ signInAs }) => signInAs('owner'))

test('removing an owner ends their invitation, and offers to revoke their keys and endpoints', async ({
  page,
  browser,
  baseURL,
}) => {
  const second = await addPerson(page, browser, baseURL, 'Robin', 'owner')
  const { token } = await mutate(second, baseURL, 'invitations.create', { role: 'owner' })
  for (const name of ['Laptop', 'Storefront'])
    await mutate(second, baseURL, 'clients.create', { name, scopes: ['*'] })
  await mutate(page, baseURL, 'clients.create', { name: 'Accounts', scopes: ['*'] })
  // No task runs here, so nothing is sent.
  const url = `${baseURL}/robin`
  await mutate(second, baseURL, 'webhookEndpoints.create', { url, events: ['task.failed'] })

  await page.goto('/users')
  await expect(getRow(page, 'Anyone with the link')).toContainText('Robin')
  const row = getRow(page, 'robin@example.com')
  const dialog = page.getByRole('dialog')
  await getButton(row, 'Change role').click()
  await dialog.getByRole('radio', { name: 'Viewer' }).check()
  await expect(dialog.getByRole('checkbox')).toHaveCount(3)
  await getButton(dialog, 'Back').click()
  await getButton(dialog, 'Discard').click()

  await getButton(row, 'Remove').click()
  await dialog.getByRole('checkbox', { name: 'Laptop' }).check()
  await dialog.getByRole('checkbox', { name: url }).check()
  await expect(dialog).not.toContainText('Accounts')
  await expectAccessible(page, ['light'])
  await submitDialog(page, 'Remove')
  await expect(page.getByText('No pending invitations')).toBeVisible()

  await page.goto('/api-keys')
  await expect(getRow(page, 'Laptop')).toContainText(/Robin.*Revoked/)
  await expect(getRow(page, 'Storefront')).toContainText(/Robin.*Active/)
  await page.goto('/webhooks')
  await expect(getRow(page, url)).toContainText(/Robin.*Disabled/)
  await page.getByRole('link', { name: url }).click()
  await expect(getDetail(page, 'Created by')).toHaveText('Robin')

  await second.goto(`/invitation?token=${token}`)
  await expect(second.getByText('This invitation is not valid')).toBeVisible()
  await second.close()
})

test('a viewer changes their name and password, which signs them out elsewhere', async ({
  page,
  browser,
  baseURL,
  signInAs,
}) => {
  await signInAs('viewer')
  const elsewhere = await browser.newPage({ baseURL })
  await signIn(elsewhere, baseURL, 'viewer@example.com', PASSWORD)
  await page.goto('/')
  await page.getByRole('button', { name: 'Sam viewer' }).click()
  await page.getByRole('menuitem', { name: 'Your account' }).click()
  await getField(page, 'Your name').fill('Zoë')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('button', { name: 'Zoë' })).toBeVisible()

  await getField(page, 'Current password').fill('not the password')
  await getField(page, 'New password').fill(NEW_PASSWORD)
  await page.keyboard.press('Enter')
  await expect(page.getByText('This is not your current password.')).toBeVisible()
  await expect(getField(page, 'Current password')).toBeFocused()
  await expectAccessible(page, ['light'])
  await getField(page, 'Current password').fill(PASSWORD)
  await page.keyboard.press('Enter')
  await expect(page.getByText('Password changed.')).toBeVisible()
  await expect(getField(page, 'New password')).toBeEmpty()
  expect([await getCaller(page), await getCaller(elsewhere)]).toMatchObject([
    { name: 'Zoë' },
    { status: 401 },
  ])
  await signIn(elsewhere, baseURL, 'viewer@example.com', NEW_PASSWORD)
  await elsewhere.close()
})

test('an owner gives a password link, which asks before it replaces a session, and works once', async ({
  page,
  baseURL,
}) => {
  await mutate(page, baseURL, 'users.create', {
    name: 'Kim',
    email: 'kim@example.com',
    role: 'operator',
    password: PASSWORD,
  })
  await page.goto('/users')
  await getButton(getRow(page, 'Kim'), 'Password link').click()
  await getButton(page, 'Create link').click()
  const link = await page.getByRole('group', { name: 'Password link' }).locator('pre').innerText()

  await page.goto(link)
  await expect(page.getByRole('main')).toContainText(
    /signed in as Sam owner .* new password for kim@example.com/,
  )
  await getButton(page, 'Sign out and continue').click()
  await getField(page, 'New password').fill(NEW_PASSWORD)
  await page.keyboard.press('Enter')
  await expect(page.getByRole('button', { name: 'Kim' })).toBeVisible()
  await page.goto(link)
  await expect(page.getByText('This password link is not valid')).toBeVisible()
})

test('an invitation that is opened while signed in says who is, and asks', async ({ page, baseURL }) => {
  const { token } = await mutate(page, baseURL, 'invitations.create', {
    role: 'viewer',
    email: 'new@example.com',
  })
  await page.goto(`/invitation?token=${token}`)
  await expect(page.getByText('You are signed in as Sam owner (owner@example.com).')).toBeVisible()
  await page.getByRole('link', { name: 'Stay signed in' }).click()
  await expect(page.getByRole('button', { name: 'Sam owner' })).toBeVisible()

  await page.goto(`/invitation?token=${token}`)
  await getButton(page, 'Sign out and continue').click()
  await getField(page, 'Your name').fill('Newcomer')
  await getField(page, 'Password').fill(PASSWORD)
  await page.keyboard.press('Enter')
  await expect(page.getByRole('button', { name: 'Newcomer' })).toBeVisible()
})

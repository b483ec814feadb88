import { test as base, expect, type Page } from '@playwright/test'
import { type Installation, startInstallation } from './installation.ts'
import { mutate } from './orders.ts'

export const PASSWORD = 'correct horse battery'

type Role = 'owner' | 'operator' | 'viewer'

interface WorkerState {
  file?: string
  installation?: Installation
  accounts: Set<Role>
}

export type Call = (path: string, input: object) => ReturnType<typeof mutate>

interface Fixtures {
  /** One for each spec file, whose tests run in order. */
  waybill: Installation
  /** Signs the page in, creating the account on first use. */
  signInAs: (role: Role) => Promise<void>
  /** Calls a mutation as the signed-in user. */
  call: Call
  /** An operator in a browser of their own. */
  colleague: Page
  /** Fails any test in which a page logs an error, breaks its security policy or calls another host. */
  pageErrors: string[]
}

async function signIn(
  page: Page,
  role: Role,
  waybill: Installation,
  { accounts }: WorkerState,
): Promise<void> {
  const email = `${role}@example.com`
  if (!accounts.has(role)) {
    await waybill.cli(
      'users',
      'create',
      '--email',
      email,
      '--name',
      `Sam ${role}`,
      '--role',
      role,
      '--password',
      PASSWORD,
    )
    accounts.add(role)
  }
  const response = await page.request.post('/api/auth/sign-in/email', {
    data: { email, password: PASSWORD },
    headers: { Origin: waybill.url },
  })
  await expect(response).toBeOK()
}

export const test = base.extend<Fixtures, { workerState: WorkerState }>({
  workerState: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const workerState: WorkerState = { accounts: new Set() }
      await use(workerState)
      await workerState.installation?.stop()
    },
    { scope: 'worker' },
  ],

  waybill: async ({ workerState }, use, { file }) => {
    if (workerState.file !== file || !workerState.installation) {
      await workerState.installation?.stop()
      workerState.installation = await startInstallation()
      workerState.file = file
      workerState.accounts.clear()
    }
    await use(workerState.installation)
  },

  baseURL: ({ waybill }, use) => use(waybill.url),

  signInAs: ({ page, waybill, workerState }, use) => use((role) => signIn(page, role, waybill, workerState)),

  call: ({ page, baseURL }, use) => use((path, input) => mutate(page, baseURL, path, input)),

  colleague: async ({ browser, waybill, workerState }, use) => {
    const context = await browser.newContext({ baseURL: waybill.url })
    const page = await context.newPage()
    await signIn(page, 'operator', waybill, workerState)
    await use(page)
    await context.close()
  },

  pageErrors: [
    async ({ context, waybill }, use) => {
      const errors: string[] = []
      context.on('weberror', (error) => errors.push(error.error().message))
      context.on('console', (message) => {
        // Chromium logs every 4xx or aborted request, which tests cause on purpose. A missing asset still counts.
        const isExpectedFailure =
          /status of 4\d\d|ERR_FAILED/.test(message.text()) && !message.location().url.includes('/_next/')
        if (message.type() === 'error' && !isExpectedFailure) errors.push(message.text())
      })
      context.on('request', (request) => {
        if (new URL(request.url()).origin !== waybill.url) errors.push(`A request to ${request.url()}`)
      })
      // A violation that the page catches, such as a blocked `eval`, is not always logged.
      await context.addInitScript(() => {
        addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI, sourceFile }) =>
          console.error(`Policy violation: ${effectiveDirective} refused ${blockedURI} in ${sourceFile}`),
        )
      })
      await use(errors)
      expect(errors).toEqual([])
    },
    { auto: true },
  ],
})

export { expect }

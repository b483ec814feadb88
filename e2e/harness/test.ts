import { test as base, expect } from '@playwright/test'
import { install, type Installation } from './installation.ts'

export const PASSWORD = 'correct horse battery'

type Role = 'owner' | 'operator' | 'viewer'

interface Current {
  file?: string
  installation?: Installation
  accounts: Set<Role>
}

interface Fixtures {
  /** One for each spec file, whose tests run in order. */
  waybill: Installation
  /** Signs the page in, making the account when it is first needed. */
  signInAs: (role: Role) => Promise<void>
  /** Fails any test in which a page logs an error, breaks its security policy or calls another host. */
  pageFaults: string[]
}

export const test = base.extend<Fixtures, { current: Current }>({
  current: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const current: Current = { accounts: new Set() }
      await use(current)
      await current.installation?.stop()
    },
    { scope: 'worker' },
  ],

  waybill: async ({ current }, use, { file }) => {
    if (current.file !== file || !current.installation) {
      await current.installation?.stop()
      current.installation = await install()
      current.file = file
      current.accounts.clear()
    }
    await use(current.installation)
  },

  baseURL: ({ waybill }, use) => use(waybill.url),

  signInAs: ({ page, waybill, current }, use) =>
    use(async (role) => {
      const email = `${role}@example.com`
      if (!current.accounts.has(role)) {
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
        current.accounts.add(role)
      }
      const answer = await page.request.post('/api/auth/sign-in/email', {
        data: { email, password: PASSWORD },
        headers: { Origin: waybill.url },
      })
      await expect(answer).toBeOK()
    }),

  pageFaults: [
    async ({ context, waybill }, use) => {
      const faults: string[] = []
      context.on('weberror', (error) => faults.push(error.error().message))
      context.on('console', (message) => {
        // Chromium logs every refusal, and tests provoke them. A missing script or font still counts.
        const isRefusal =
          /status of 4\d\d|ERR_FAILED/.test(message.text()) && !message.location().url.includes('/_next/')
        if (message.type() === 'error' && !isRefusal) faults.push(message.text())
      })
      context.on('request', (request) => {
        if (new URL(request.url()).origin !== waybill.url) faults.push(`A request to ${request.url()}`)
      })
      // A refusal that the page catches, as of `eval`, is not always logged.
      await context.addInitScript(() => {
        addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI, sourceFile }) =>
          console.error(`Policy violation: ${effectiveDirective} refused ${blockedURI} in ${sourceFile}`),
        )
      })
      await use(faults)
      expect(faults).toEqual([])
    },
    { auto: true },
  ],
})

export { expect }

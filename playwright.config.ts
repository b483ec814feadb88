import { availableParallelism } from 'node:os'
import { defineConfig } from '@playwright/test'

// The tests drive the built product: `npm test` builds it first, and `npm run build` does so by hand.
export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/harness/global-setup.ts',
  forbidOnly: Boolean(process.env.CI),
  // A spec file has its own installation, and its browser and server take turns, so each core can run one.
  workers: Math.min(availableParallelism(), 4),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    locale: 'en-US',
    timezoneId: 'Europe/London',
    viewport: { width: 1360, height: 900 },
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--disable-background-networking',
        '--disable-component-update',
      ],
    },
  },
})

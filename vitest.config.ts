import { defineConfig } from 'vitest/config'

const conditions = ['waybill-source']

export default defineConfig({
  // Node gives graphql-yoga this copy of graphql, and two copies refuse each other's schemas.
  resolve: { conditions, alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  ssr: { resolve: { conditions } },
  test: {
    testTimeout: 60_000,
    hookTimeout: 600_000,
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: [
            '{packages/{domain,i18n,order-files},apps/web}/src/**/*.test.ts',
            '{bench,lint,scripts}/**/*.test.ts',
          ],
        },
      },
      { extends: true, test: { name: 'adapter', include: ['packages/trpc-rest/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'integration',
          include: ['{packages/{api,db,scenarios,sdk},apps/server,examples}/**/*.test.ts'],
          exclude: ['**/node_modules', 'apps/server/test/checkout'],
          globalSetup: 'packages/testing/src/global-setup.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'compatibility',
          include: ['compatibility/*.test.ts'],
          globalSetup: 'packages/testing/src/global-setup.ts',
        },
      },
      { extends: true, test: { name: 'checkout', include: ['apps/server/test/checkout/*.test.ts'] } },
    ],
  },
})

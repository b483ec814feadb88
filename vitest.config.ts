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
        test: { name: 'adapter', include: ['{packages/trpc-rest,examples,bench}/**/*.test.ts'] },
      },
      {
        extends: true,
        test: { name: 'unit', include: ['{packages/{api,db,order-files,sdk},apps/*}/src/**/*.test.ts'] },
      },
      {
        extends: true,
        test: {
          name: 'integration',
          include: ['apps/server/test/**/*.test.ts'],
          exclude: ['apps/server/test/checkout'],
          globalSetup: 'apps/server/test/harness/global-setup.ts',
        },
      },
      { extends: true, test: { name: 'checkout', include: ['apps/server/test/checkout/*.test.ts'] } },
    ],
  },
})

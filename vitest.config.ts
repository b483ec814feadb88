import fs from 'node:fs'
import { defineConfig } from 'vitest/config'

const conditions = ['waybill-source']

// Loading the server takes longer than most test files run, so the files of a worker share their modules. A file that
// mocks a module needs its own.
const mocking = [
  'packages/api',
  'packages/db',
  'packages/scenarios',
  'packages/sdk',
  'apps/server',
  'examples',
]
  .map((workspace) => `${workspace}/src`)
  .flatMap((folder) =>
    fs
      .readdirSync(new URL(folder, import.meta.url), { recursive: true, encoding: 'utf8' })
      .map((file) => `${folder}/${file.replaceAll('\\', '/')}`),
  )
  .filter((file) => file.endsWith('.test.ts'))
  .filter((file) => /\bvi\.(do)?mock\(/i.test(fs.readFileSync(new URL(file, import.meta.url), 'utf8')))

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
          exclude: ['**/node_modules', 'apps/server/test/checkout', ...mocking],
          isolate: false,
          globalSetup: 'packages/testing/src/global-setup.ts',
        },
      },
      {
        extends: true,
        test: { name: 'isolated', include: mocking, globalSetup: 'packages/testing/src/global-setup.ts' },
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

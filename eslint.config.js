import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import moduleEntry from './lint/module-entry.js'
import noImportCycle from './lint/no-import-cycle.js'

const SOURCE = ['{apps,packages}/*/src/**/*.{ts,tsx}', '{bench,examples}/src/**/*.ts']
const TESTS = ['**/*.test.{ts,tsx}', '**/*.test-d.ts', '**/test/**', 'e2e/**', 'packages/testing/**']

/** Which workspaces a folder may import. Tests may also import `@waybill/testing`, and what they test against. */
function allowWorkspaces(folder, allowed, { typesOnly = [], inTests = [], paths = [] } = {}) {
  function restrict(names, extra) {
    const others = [...names, ...extra.typesOnly].map((name) => `(?!${name}$)`).join('')
    const patterns = [
      {
        regex: `^@waybill/${others}`,
        message: `${folder} may import only: ${names.join(', ') || 'itself'}.`,
      },
      {
        regex: '^(\\.\\./)+((apps|packages)/|(api|db|domain|i18n|order-files|trpc-rest|server|web)/src/)',
        message: 'Import another workspace by its package name.',
      },
      ...extra.typesOnly.map((name) => ({
        regex: `^@waybill/${name}$`,
        allowTypeImports: true,
        message: `${folder} may import types from here, never code.`,
      })),
    ]
    return { '@typescript-eslint/no-restricted-imports': ['error', { patterns, paths: extra.paths }] }
  }
  return [
    { files: [`${folder}/**/*.{ts,tsx}`], rules: restrict(allowed, { typesOnly, paths }) },
    {
      files: TESTS.map((tests) => [`${folder}/**`, tests]),
      rules: restrict([...allowed, ...typesOnly, 'testing/.+', ...inTests], { typesOnly: [], paths: [] }),
    },
  ]
}

const ADAPTER = 'trpc-rest(/.+)?'

const ONE_WAY_TO_TRANSACT = {
  name: '@waybill/db',
  importNames: ['runInTransaction'],
  message: 'Open a transaction with withTransaction, which runs the domain events.',
}

const RAW_PRISMA = ['$transaction', '$queryRaw', '$queryRawUnsafe', '$executeRaw', '$executeRawUnsafe'].map(
  (property) => ({
    property,
    message: 'Write SQL with defineQuery, and open a transaction with withTransaction.',
  }),
)

export default defineConfig(
  globalIgnores([
    'compatibility/v*/',
    '**/{dist,.next,.turbo,generated,test-results,playwright-report}/',
    '**/next-env.d.ts',
  ]),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: SOURCE,
    ignores: TESTS,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { files: ['apps/web/src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },

  { plugins: { waybill: { rules: { 'module-entry': moduleEntry, 'no-import-cycle': noImportCycle } } } },
  { files: SOURCE, ignores: TESTS, rules: { 'waybill/no-import-cycle': 'error' } },
  { files: ['packages/api/src/**/*.ts'], rules: { 'waybill/module-entry': 'error' } },
  {
    files: ['{apps/server,packages/api}/src/**/*.ts'],
    ignores: TESTS,
    rules: { 'no-restricted-properties': ['error', ...RAW_PRISMA] },
  },

  // Imports point one way: apps → api → db, order-files and trpc-rest → domain and i18n.
  allowWorkspaces('apps/web', ['api/schemas', 'domain', 'scenarios(/.+)?'], { typesOnly: ['api'] }),
  allowWorkspaces('apps/server', ['api', 'api/schemas', 'db(/.+)?', 'i18n', ADAPTER], {
    paths: [ONE_WAY_TO_TRANSACT],
  }),
  allowWorkspaces('packages/api', ['db', 'domain', 'i18n', 'order-files(/names)?', ADAPTER], {
    paths: [ONE_WAY_TO_TRANSACT],
    inTests: ['api', 'api/schemas', 'server'],
  }),
  allowWorkspaces('packages/db', [], { inTests: ['db'] }),
  allowWorkspaces('packages/domain', []),
  allowWorkspaces('packages/i18n', []),
  allowWorkspaces('packages/order-files', ['domain', 'i18n', 'trpc-rest/csv']),
  allowWorkspaces('packages/scenarios', [], {
    typesOnly: ['api', 'api/schemas'],
    inTests: ['scenarios(/.+)?'],
  }),
  allowWorkspaces('packages/trpc-rest', [ADAPTER]),
  allowWorkspaces('packages/sdk', ['sdk(/.+)?'], { inTests: ['api'] }),
  allowWorkspaces('examples', [ADAPTER, 'sdk(/.+)?'], { typesOnly: ['api'] }),
)

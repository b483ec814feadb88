import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const SOURCE = ['{apps,packages}/*/src/**/*.{ts,tsx}', '{bench,examples}/src/**/*.ts']
const TESTS = ['**/*.test.{ts,tsx}', '**/*.test-d.ts', '**/test/**', 'e2e/**']

/** Imports point one way: apps → api → db, order-files and trpc-rest. */
function border(folder, allowed, { typesOnly = [] } = {}) {
  const others = [...allowed, ...typesOnly].map((name) => `(?!${name}$)`).join('')
  const patterns = [
    {
      regex: `^@waybill/${others}`,
      message: `${folder} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
    {
      regex: '^(\\.\\./)+((apps|packages)/|(api|db|order-files|trpc-rest|server|web)/src/)',
      message: 'Import another workspace by its package name.',
    },
    ...typesOnly.map((name) => ({
      regex: `^@waybill/${name}$`,
      allowTypeImports: true,
      message: `${folder} may import types from here, never code.`,
    })),
  ]
  return {
    files: [`${folder}/**/*.{ts,tsx}`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  }
}

const ADAPTER = 'trpc-rest(/.+)?'
const SERVER_IMPORTS = ['api', 'api/schemas', 'db(/.+)?', 'scenarios', ADAPTER]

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
      // `post` sends a statement whose answer nobody waits for.
      '@typescript-eslint/no-unused-expressions': ['error', { allowTaggedTemplates: true }],
    },
  },
  { files: ['apps/web/src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },

  border('apps/web', ['api/schemas', 'scenarios(/.+)?'], { typesOnly: ['api'] }),
  border('apps/server', SERVER_IMPORTS),
  border('apps/server/test', [...SERVER_IMPORTS, 'sdk']),
  border('packages/api', ['db', 'order-files(/names)?', ADAPTER]),
  border('packages/db', []),
  border('packages/order-files', []),
  border('packages/scenarios', [], { typesOnly: ['api', 'api/schemas'] }),
  border('packages/trpc-rest', [ADAPTER]),
  border('packages/sdk', ['sdk(/.+)?']),
  border('examples', [ADAPTER, 'sdk(/.+)?'], { typesOnly: ['api'] }),
)

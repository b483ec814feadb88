import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import type { Style } from '@waybill/scenarios'
import { build } from 'esbuild'

export interface Bundle {
  label: string
  style: Style
  minified: number
  gzipped: number
}

const CLIENTS = fileURLToPath(new URL('../../../packages/scenarios/src/callers/clients', import.meta.url))

const ENTRIES: [label: string, style: Style, contents: string][] = [
  ['tRPC', 'trpc', "export * from './trpc.ts'"],
  ['tRPC, batching', 'trpc', "export * from './trpc-batch.ts'"],
  ['tRPC, subscribing', 'trpc', "export * from './trpc-live.ts'"],
  ['REST, fetch', 'rest', "export * from './rest.ts'"],
  ['REST, openapi-fetch', 'rest', "export { default } from 'openapi-fetch'"],
  ['GraphQL, fetch', 'graphql', "export * from './graphql.ts'"],
]

/** Measures how many bytes each client adds to a page. */
export function measureBundles(): Promise<Bundle[]> {
  return Promise.all(
    ENTRIES.map(async ([label, style, contents]) => {
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: CLIENTS },
        bundle: true,
        minify: true,
        format: 'esm',
        platform: 'browser',
        target: 'es2022',
        write: false,
      })
      const code = Buffer.concat(outputFiles.map((file) => file.contents))
      return { label, style, minified: code.length, gzipped: gzipSync(code, { level: 9 }).length }
    }),
  )
}

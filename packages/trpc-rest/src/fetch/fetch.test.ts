import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { expect, it } from 'vitest'

const PROGRAM = `
  import { initTRPC } from '@trpc/server'
  import { z } from 'zod'
  import { createFetchHandler } from '../fetch.ts'

  const t = initTRPC.create()
  const echo = t.procedure
    .meta({ openapi: { method: 'POST', path: '/echo' } })
    .input(z.object({ n: z.number(), file: z.file() }))
    .mutation(async ({ input }) => [input.n, await input.file.text()])
  globalThis.handler = createFetchHandler({ router: t.router({ echo }) })
`

it('runs with web APIs alone: no Node module, Buffer or process', async () => {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url))
  const { outputFiles } = await build({
    stdin: { contents: PROGRAM, resolveDir },
    bundle: true,
    write: false,
  })
  const web = {
    AbortController,
    Blob,
    crypto,
    File,
    FormData,
    Headers,
    ReadableStream,
    Response,
    TextDecoder,
    TextEncoder,
    URL,
  }
  const handler = runInNewContext(`${outputFiles[0]!.text}; handler`, web)

  const body = new FormData()
  body.set('n', '1')
  body.set('file', new File(['订'], 'a.txt'))
  const response = await handler(new Request('http://localhost/echo', { method: 'POST', body }))
  expect(await response.json()).toEqual([1, '订'])
})

import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { initTRPC } from '@trpc/server'
import { z } from 'zod'
import { createFetchHandler } from '../../src/fetch.ts'
import type { RestMeta } from '../../src/index.ts'
import { createRestHandler } from '../../src/node.ts'

const MiB = 2 ** 20
const t = initTRPC.meta<RestMeta>().create()
const router = t.router({
  take: t.procedure
    .meta({ openapi: { method: 'POST', path: '/json' } })
    .input(z.any())
    .mutation(() => 'taken'),
  upload: t.procedure
    .meta({ openapi: { method: 'POST', path: '/upload', rawBody: 'file', bodyLimit: 200 * MiB } })
    .input(z.object({ file: z.file() }))
    .mutation(({ input }) => input.file.size),
  // The heap's cap does not count buffers, so the test looks at the whole process too.
  peak: t.procedure
    .meta({ openapi: { method: 'GET', path: '/peak' } })
    .query(() => process.resourceUsage().maxRSS / 1024),
})

const limits = { body: 4 * MiB }
const nodeHandler = createRestHandler({ router, limits, basePath: '/node' })
const fetchHandler = createFetchHandler({ router, limits, basePath: '/fetch' })

const server = createServer((req, res) =>
  nodeHandler(req, res, async () => {
    const init = {
      method: 'POST',
      headers: req.headers as Record<string, string>,
      body: req,
      duplex: 'half',
    } as const
    const { status, body } = await fetchHandler(new Request(`http://localhost${req.url}`, init))
    res.writeHead(status, { connection: 'close' }).end(await text(body!))
  }),
)
server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port))
process.on('disconnect', () => process.exit())

import { expect, it } from 'vitest'
import { z } from 'zod'
import { readJson, route, serve } from '../../test/serve.ts'

it('links to every collection without authorization', async () => {
  const send = serve(
    {
      list: route('GET', '/stock-movements').query(() => []),
      get: route('GET', '/stock-movements/{id}')
        .input(z.object({ id: z.string() }))
        .query(() => 1),
      create: route('POST', '/imports').mutation(() => 1),
    },
    { basePath: '/api', index: { links: { docs: '/docs' } }, authorize: () => expect.unreachable() },
  )
  const links = { self: '/api', stockMovements: '/api/stock-movements', docs: '/docs' }
  for (const path of ['/api', '/api/']) expect(await readJson(send(path))).toEqual({ links })
})

it("is overridden by the router's own root route", async () => {
  expect(await readJson(serve({ root: route('GET', '/').query(() => 'mine') }, { index: true })('/'))).toBe(
    'mine',
  )
})

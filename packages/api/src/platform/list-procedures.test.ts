// This fails when tRPC no longer keeps a router's procedures as list-procedures.ts expects.
import { initTRPC } from '@trpc/server'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { listProcedures } from './list-procedures.ts'

it('gives each procedure by its path, with its type, metadata and schemas', () => {
  const { router, procedure } = initTRPC.meta().create()
  const [input, output] = [z.string(), z.number()]
  const count = procedure
    .meta({ scope: 'owner' })
    .input(input)
    .output(output)
    .mutation(() => 1)
  expect([...listProcedures(router({ ping: procedure.query(() => 1), stock: router({ count }) }))]).toEqual([
    ['ping', { type: 'query', meta: {}, input: undefined, output: undefined }],
    ['stock.count', { type: 'mutation', meta: { scope: 'owner' }, input, output }],
  ])
})

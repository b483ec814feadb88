import { expect, it } from 'vitest'
import { readJson, route, serve } from '../../test/serve.ts'

const send = serve(
  { get: route('GET', '/n').query(() => 'read'), remove: route('DELETE', '/n').mutation(() => 'removed') },
  { methodOverride: true },
)
const as = (method: string, override: string) =>
  send('/n', { method, headers: { 'x-http-method-override': override } })

it('overrides a POST, and nothing else', async () => {
  expect(await readJson(as('POST', 'delete'))).toBe('removed')
  expect(await readJson(as('GET', 'DELETE'))).toBe('read')
  expect((await as('PUT', 'DELETE')).status).toBe(405)
})

it('rejects a method that no route can have', async () => {
  expect((await as('POST', 'TRACE')).status).toBe(400)
})

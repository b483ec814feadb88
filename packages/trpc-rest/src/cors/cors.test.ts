import { expect, it, vi } from 'vitest'
import { route, serve } from '../../test/serve.ts'

const origin = 'https://app.example'
const procedures = { get: route('GET', '/n').query(() => 1) }
const createContext = vi.fn(() => ({}))
const send = serve(procedures, {
  createContext,
  cors: { origins: [origin], credentials: true, exposeHeaders: ['X-Left'] },
})

it('handles a preflight without creating a context', async () => {
  const asked = {
    origin,
    'access-control-request-method': 'GET',
    'access-control-request-headers': 'authorization',
  }
  const { status, headers } = await send('/n', { method: 'OPTIONS', headers: asked })
  expect(status).toBe(204)
  expect(Object.fromEntries(headers)).toMatchObject({
    'access-control-allow-origin': origin,
    'access-control-allow-credentials': 'true',
    'access-control-allow-methods': 'GET, HEAD, OPTIONS',
    'access-control-allow-headers': 'authorization',
    'access-control-max-age': '7200',
    vary: 'Origin, Access-Control-Request-Headers',
  })
  expect(createContext).not.toHaveBeenCalled()
})

it.each(['/n', '/nowhere'])('lets a script read %s and its headers', async (path) => {
  const { headers } = await send(path, { headers: { origin } })
  expect(headers.get('access-control-allow-origin')).toBe(origin)
  expect(headers.get('access-control-expose-headers')).toMatch(/ETag.*Request-Id.*X-Left/)
})

it.each(['https://app.example.test', 'null'])('gives %s nothing but Vary', async (origin) => {
  const { headers } = await send('/n', {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-method': 'GET' },
  })
  expect([...headers.keys()].filter((name) => name.startsWith('access-control'))).toEqual([])
  expect(headers.get('vary')).toBe('Origin')
})

it('allows any origin without Vary, but never with credentials', async () => {
  const { headers } = await serve(procedures, { cors: { origins: '*' } })('/n')
  expect([headers.get('access-control-allow-origin'), headers.get('vary')]).toEqual(['*', null])
  expect(() => serve(procedures, { cors: { origins: ['*'], credentials: true } })).toThrow('list of origins')
})

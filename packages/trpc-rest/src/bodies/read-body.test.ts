import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { json, readJson, route, serve } from '../../test/serve.ts'
import { isTooDeep, isValueTooDeep } from './json.ts'

const anything = z.any()
const send = serve(
  {
    any: route('POST', '/any')
      .input(anything)
      .mutation(({ input }) => input ?? null),
    big: route('POST', '/big', { bodyLimit: 200 })
      .input(anything)
      .mutation(() => null),
    jsonOnly: route('POST', '/json', { contentTypes: ['application/json'] }).mutation(() => null),
    text: route('POST', '/text', { contentTypes: ['text/plain'] })
      .input(z.string())
      .mutation(({ input }) => input),
  },
  { limits: { body: 100 } },
)

it('accepts only the content types that a route lists, and says which', async () => {
  const rejection = await send('/json', { method: 'POST', body: new URLSearchParams({ a: '1' }) })
  expect([rejection.status, rejection.headers.get('accept')]).toEqual([415, 'application/json'])
  expect(await readJson(send('/text', { method: 'POST', body: 'hello' }))).toBe('hello')
})

it('lets a route without files raise its limit on JSON', async () => {
  const body = json('POST', 'x'.repeat(150))
  expect([(await send('/any', body)).status, (await send('/big', body)).status]).toEqual([413, 200])
})

it('verifies every digest in Content-Digest', async () => {
  const buildDigest = (bits: number, text: string) =>
    `sha-${bits}=:${createHash(`sha${bits}`).update(text).digest('base64')}:`
  const getStatus = async (digest: string) =>
    (await send('/any', json('POST', 1, { 'content-digest': digest }))).status
  expect(await getStatus(`md5=:AAAA:, ${buildDigest(512, '1')}`)).toBe(200)
  expect(await getStatus(`${buildDigest(256, '1')}, ${buildDigest(512, '2')}`)).toBe(400)
  expect(await getStatus('md5=:AAAA:')).toBe(400)
  expect(
    (await send('/any', { method: 'POST', headers: { 'content-digest': buildDigest(256, '1') } })).status,
  ).toBe(400)
})

it('measures the same depth in JSON text as in its parsed value, whatever its strings contain', () => {
  const values = fc.jsonValue({ stringUnit: fc.constantFrom(...'[]{}"\\'), depthSize: 'medium' })
  const property = fc.property(values, fc.nat(4), (value, limit) => {
    expect(isTooDeep(JSON.stringify(value), limit)).toBe(isValueTooDeep(value, limit))
  })
  fc.assert(property, { seed: 8259, numRuns: 500 })
})

import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { encodeMultipart } from '../../test/contract/multipart.ts'
import { json, readJson, route, serve } from '../../test/serve.ts'

const resolver = vi.fn(({ input }: { input: unknown }) => input ?? null)
const fields = { n: z.number().optional() }
const procedures = {
  loose: route('GET', '/loose').input(z.object(fields)).query(resolver),
  strict: route('GET', '/strict').input(z.strictObject(fields)).query(resolver),
  create: route('POST', '/strict').input(z.strictObject(fields)).mutation(resolver),
  update: route('PUT', '/n/{n}').input(z.object(fields)).mutation(resolver),
  bare: route('POST', '/bare').mutation(resolver),
  many: route('POST', '/many').input(z.array(z.date())).mutation(resolver),
  own: route('GET', '/own')
    .input(z.object({ fields: z.string() }))
    .query(resolver),
  form: route('POST', '/form')
    .input(z.instanceof(FormData))
    .mutation(({ input }) => [...input]),
}

describe('by default', () => {
  const send = serve(procedures, { fields: true })

  it('leaves an unknown GET parameter to the schema, and ignores the query of a POST', async () => {
    expect(await readJson(send('/loose?x=1'))).toEqual({})
    expect((await readJson(send('/strict?x=1'))).errors).toEqual([
      { parameter: 'x', detail: 'Unknown parameter.' },
    ])
    expect(await readJson(send('/strict?n=1', json('POST', {})))).toEqual({})
  })

  it('accepts a non-object body, unless path parameters must be merged into it', async () => {
    expect(await readJson(send('/many', json('POST', ['2026-01-02'])))).toEqual(['2026-01-02T00:00:00.000Z'])
    expect((await send('/n/1', json('PUT', [1]))).status).toBe(400)
    expect((await send('/strict', json('POST', null))).status).toBe(400)
  })

  it("leaves one of the adapter's parameters to an input that declares it", async () => {
    expect(await readJson(send('/own?fields=x'))).toEqual({ fields: 'x' })
  })

  it('gives FormData to a procedure that asks for it', async () => {
    expect(await readJson(send('/form', await encodeMultipart({ 'a[b]': '1' })))).toEqual([['a[b]', '1']])
  })

  it('rejects a query that is not UTF-8', async () => {
    expect(await readJson(send('/loose?x=%C3'))).toMatchObject({ status: 400, code: 'MALFORMED_URL' })
  })
})

describe("with unknownQuery: 'reject'", () => {
  const send = serve(procedures, { unknownQuery: 'reject', pretty: true })

  it.each([
    ['/loose?x=1', undefined, 'x'],
    ['/strict?x=1', json('POST', {}), 'x'],
    ['/strict?n=1', json('POST', {}), 'n'],
    ['/strict?__proto__=1', undefined, '__proto__'],
    ['/n/1?n=2', json('PUT', {}), 'n'],
    ['/bare?x=1', { method: 'POST' }, 'x'],
  ])('rejects %s before the procedure runs', async (path, init, parameter) => {
    resolver.mockClear()
    expect(await readJson(send(path, init))).toMatchObject({
      code: 'VALIDATION_FAILED',
      errors: [{ parameter }],
    })
    expect(resolver).not.toHaveBeenCalled()
  })

  it('lists it together with the errors in the body', async () => {
    const { errors } = await readJson(send('/strict?x=1', json('POST', { n: 'a', y: 1 })))
    expect(errors).toMatchObject([{ pointer: '#/n' }, { pointer: '#/y' }, { parameter: 'x' }])
  })

  it("accepts the adapter's own parameters", async () => {
    expect((await send('/bare?pretty=true', { method: 'POST' })).status).toBe(200)
  })
})

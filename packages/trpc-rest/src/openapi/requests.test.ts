import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { buildTestDocument, buildTestOperation } from './test/build-document.ts'

const a = z.object({ id: z.string(), a: z.number() })
const b = z.object({ id: z.string(), b: z.boolean().optional() })

describe('an input that is not a plain object', () => {
  const inputs: [string, z.ZodType | z.ZodType[]][] = [
    ['an intersection', z.intersection(a, b)],
    ['an intersection of named schemas', a.meta({ id: 'A' }).and(b.meta({ id: 'B' }))],
    ['several .input() calls', [a, b]],
    ['refined', a.extend(b.shape).refine(() => true)],
    ['transformed', a.extend(b.shape).transform((value) => value.a)],
    ['preprocessed', z.preprocess((value) => value, a.extend(b.shape))],
    ['lazy', z.lazy(() => a.extend(b.shape))],
  ]

  it.each(inputs)('gives query parameters when it is %s', (_, input) => {
    const { parameters } = buildTestOperation({ method: 'GET', path: '/{id}', input })
    expect(parameters?.filter((parameter) => parameter.in !== 'header')).toEqual([
      { name: 'id', in: 'path', required: true, schema: { type: 'string' } },
      { name: 'a', in: 'query', required: true, schema: { type: 'number' } },
      { name: 'b', in: 'query', schema: { type: 'boolean' } },
    ])
  })

  it.each(inputs)('gives a body without the path when it is %s', (_, input) => {
    expect(buildTestOperation({ path: '/{id}', input }).body?.schema).toEqual({
      type: 'object',
      properties: { a: { type: 'number' }, b: { type: 'boolean' } },
      required: ['a'],
    })
  })

  it('requires in a query only what every branch of a union does', () => {
    const input = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('circle'), radius: z.number() }),
      z.object({ kind: z.literal('dot') }),
    ])
    const { query } = buildTestOperation({ method: 'GET', input })
    expect(query.kind).toMatchObject({
      required: true,
      schema: { anyOf: [{ const: 'circle' }, { const: 'dot' }] },
    })
    expect(query.radius).toEqual({ name: 'radius', in: 'query', schema: { type: 'number' } })
  })

  it('keeps the branches of a union in a body', () => {
    const branches = buildTestOperation({ path: '/{id}', input: z.union([a, b]) }).body?.schema?.anyOf
    expect(branches?.map((branch) => Object.keys(branch.properties ?? {}))).toEqual([['a'], ['b']])
  })

  it('requires nothing when it is optional', () => {
    expect(buildTestOperation({ method: 'GET', input: a.optional() }).query.a?.required).toBeUndefined()
    expect(buildTestOperation({ input: a.optional() }).requestBody?.required).toBe(false)
  })

  it('is the whole body when it is an array', () => {
    expect(buildTestOperation({ input: z.array(z.string()) }).requestBody).toEqual({
      required: true,
      content: { 'application/json': { schema: { type: 'array', items: { type: 'string' } } } },
    })
  })

  it('is a free-form query when it is a record', () => {
    expect(
      buildTestOperation({ method: 'GET', input: z.record(z.string(), z.number()) }).query,
    ).toMatchObject({
      otherParameters: { explode: true, schema: { additionalProperties: { type: 'number' } } },
    })
  })
})

describe('parameters', () => {
  it('have the style that the adapter reads, and the description of their field', () => {
    const input = z.object({
      tags: z.array(z.string()).describe('Any of these.').optional(),
      range: z.object({ min: z.number() }).meta({ id: 'Range', description: 'Bounds.' }),
    })
    expect(buildTestOperation({ method: 'GET', input }).query).toMatchObject({
      tags: { style: 'form', explode: true, description: 'Any of these.' },
      range: { style: 'deepObject', explode: true, description: 'Bounds.' },
    })
  })

  it('include the reserved ones, unless the input declares the same name', () => {
    const input = z.object({ pretty: z.string() })
    const { query } = buildTestOperation(
      { method: 'GET', input },
      { fields: true, pretty: true, envelope: true },
    )
    expect(Object.keys(query)).toEqual(['pretty', 'fields', 'envelope'])
    expect(query.pretty?.schema).toEqual({ type: 'string' })
  })

  it('include headers from the route and from the hook', () => {
    const { parameters } = buildTestOperation(
      { requestHeaders: z.object({ 'X-Tenant': z.string() }) },
      {
        headers: () => ({
          request: [{ name: 'Idempotency-Key', description: 'Once.', schema: z.string().max(9) }],
        }),
      },
    )
    expect(parameters?.slice(0, 2)).toEqual([
      { name: 'X-Tenant', in: 'header', required: true, schema: { type: 'string' } },
      {
        name: 'Idempotency-Key',
        in: 'header',
        description: 'Once.',
        schema: { type: 'string', maxLength: 9 },
      },
    ])
  })

  it('take the first names given to a path', () => {
    const { paths } = buildTestDocument({
      get: { method: 'GET', path: '/u/{id}', input: a },
      drop: { method: 'DELETE', path: '/u/{userId}', input: z.object({ userId: z.string() }) },
    })
    expect(Object.keys(paths)).toEqual(['/u/{id}'])
    expect(paths['/u/{id}']?.delete?.parameters?.[0]?.name).toBe('id')
  })
})

describe('a body', () => {
  it('is absent when the path carries everything, and optional when nothing in it is required', () => {
    expect(
      buildTestOperation({ path: '/{id}', input: z.object({ id: z.string() }) }).requestBody,
    ).toBeUndefined()
    expect(buildTestOperation({ path: '/{id}', input: b }).requestBody?.required).toBe(false)
  })

  it('may be a merge patch on PATCH, and need not repeat the version in If-Match', () => {
    const input = z.object({ name: z.string(), version: z.int() })
    const { requestBody, body, headers } = buildTestOperation({
      method: 'PATCH',
      versionField: 'version',
      input,
    })
    expect(Object.keys(requestBody?.content ?? {})).toEqual([
      'application/json',
      'application/merge-patch+json',
    ])
    expect(body?.schema?.required).toEqual(['name'])
    expect(headers).toContain('If-Match')
  })

  it('is multipart when it holds a file', () => {
    const { requestBody } = buildTestOperation({ input: z.object({ scan: z.instanceof(File) }) })
    expect(requestBody?.content).toEqual({
      'multipart/form-data': {
        schema: {
          type: 'object',
          properties: { scan: { type: 'string', format: 'binary' } },
          required: ['scan'],
        },
      },
    })
  })

  it('is the file itself with rawBody, and the other fields go in the query', () => {
    const input = z.object({ file: z.file().mime('text/csv'), dryRun: z.boolean() })
    const { requestBody, query } = buildTestOperation({ rawBody: 'file', input })
    expect(Object.keys(requestBody?.content ?? {})).toEqual(['text/csv', 'multipart/form-data'])
    expect(Object.keys(query)).toEqual(['dryRun'])
  })

  it("has the route's contentTypes", () => {
    const input = z.object({ range: z.object({ min: z.number() }) })
    const { requestBody } = buildTestOperation({ contentTypes: ['application/x-www-form-urlencoded'], input })
    expect(requestBody?.content).toEqual({
      'application/x-www-form-urlencoded': expect.objectContaining({
        encoding: { range: { style: 'deepObject', explode: true } },
      }),
    })
  })
})

import { describe, expect, expectTypeOf, it } from 'vitest'
import { z } from 'zod'
import { generateOpenApi } from './generate.ts'
import { buildTestDocument, buildTestOperation } from './test/build-document.ts'
import { documentOptions, gallery } from './test/gallery.ts'

const { securitySchemes } = documentOptions
const output = z.object({ id: z.string() })

describe('statuses', () => {
  it.each([
    ['a read', { method: 'GET', output }, [200, 304, 400, 406, 412, 500]],
    ['a create', { output, successStatus: 201 }, [201, 400, 406, 412, 413, 415, 500]],
    ['a read of nothing', { method: 'GET', output: z.void() }, [204, 400, 500]],
    ['a file', { method: 'GET', output: z.file() }, [200, 206, 304, 400, 412, 416, 500]],
    ['a stream', { method: 'GET', output: z.instanceof(ReadableStream) }, [200, 400, 500]],
  ] as const)('of %s', (_, spec, statuses) => {
    expect(Object.keys(buildTestOperation(spec).responses).map(Number)).toEqual(statuses)
  })

  it('have no 304 when ETags are off', () => {
    const { responses, headers } = buildTestOperation({ method: 'GET', output }, { etag: false })
    expect([responses[304], headers]).toEqual([undefined, ['Request-Id']])
  })
})

describe('errors', () => {
  it("come from the application's catalogue, beside the adapter's own", () => {
    const { responses } = buildTestOperation(
      { path: '/{id}', input: output, errors: ['NO_SUCH_CAT', 'TOO_FLUFFY'] },
      {
        errors: ({ meta }) =>
          (meta.openapi.errors ?? []).map((code, index) => ({
            code,
            status: index ? 400 : 404,
            title: 'Meow',
          })),
      },
    )
    expect(responses[404]?.description).toBe('`NO_SUCH_CAT`: Meow')
    expect(responses[400]?.description).toMatch(/^- `TOO_FLUFFY`: Meow\n- `VALIDATION_FAILED`/)
  })

  it("come from errorResponses, and from the adapter's codes", () => {
    const { responses } = buildTestOperation({ errors: ['CONFLICT'], errorResponses: { 418: 'A teapot' } })
    expect([responses[409]?.description, responses[418]?.description]).toEqual([
      '`CONFLICT`: Conflict',
      'A teapot',
    ])
    expect(buildTestOperation({ errorResponses: [429] }).responses[429]?.headers).toHaveProperty(
      'Retry-After',
    )
  })

  it('must be known', () => {
    expect(() => buildTestOperation({ errors: ['TOO_FLUFFY'] })).toThrow(
      'it: the error code TOO_FLUFFY is unknown',
    )
  })

  it("have the application's problem schema when there is one", () => {
    const { schemas, responses } = buildTestOperation({}, { problem: z.object({ codeNumber: z.int() }) })
    expect(Object.keys(schemas)).toEqual(['Problem'])
    expect(responses[500]?.content).toEqual({
      'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } },
    })
  })
})

describe('security', () => {
  it('is any one scheme, with 401 and 403', () => {
    const { security, responses } = buildTestOperation({}, { securitySchemes })
    expect(security).toEqual([{ key: [] }])
    expect(Object.keys(responses)).toEqual(expect.arrayContaining(['401', '403']))
  })

  it('is empty on a public route', () => {
    const { security, responses } = buildTestOperation({ protect: false }, { securitySchemes })
    expect([security, responses[401]]).toEqual([[], undefined])
  })

  it("may follow from the procedure's own meta", () => {
    const { paths } = generateOpenApi(gallery, {
      ...documentOptions,
      security({ meta }) {
        expectTypeOf(meta.scope).toEqualTypeOf<string | undefined>()
        return [{ key: [meta.scope ?? ''] }]
      },
    })
    expect(paths?.['/paintings']?.get?.security).toEqual([{ key: ['art'] }])
  })
})

describe('versions', () => {
  const list = { v1: { deprecatedAt: '2026-01-01', sunsetAt: '2999-01-01' }, v2: {} }
  const routes = {
    old: { path: '/cats', versions: ['v1'], output },
    current: { path: '/cats', versions: ['v2'], output },
  } as const

  it('get a document each, the default one unless another is named', () => {
    const versions = { list, default: 'v2', path: true }
    const current = buildTestDocument(routes, { versions, baseUrl: '/api/' })
    expect(current.document.servers).toEqual([{ url: '/api/v2' }])
    expect(current.paths['/cats']?.post?.operationId).toBe('current')

    const old = buildTestDocument(routes, { versions, apiVersion: 'v1' }).paths['/cats']?.post
    expect(old).toMatchObject({ operationId: 'old', deprecated: true, responses: { 410: {} } })
    expect(Object.keys(old?.responses[200]?.headers ?? {})).toEqual(['Request-Id', 'Deprecation', 'Sunset'])
  })

  it('are selected by header or media type', () => {
    const versions = { list, default: 'v2', header: 'Api-Version', mediaType: 'acme' }
    const old = buildTestDocument(routes, { versions, apiVersion: 'v1' }).paths['/cats']?.post
    expect(old?.parameters?.[0]).toMatchObject({
      name: 'Api-Version',
      required: true,
      schema: { enum: ['v1'] },
    })
    expect(Object.keys(old?.responses[200]?.content ?? {})).toContain('application/vnd.acme.v1+json')
  })

  it('must exist', () => {
    expect(() => buildTestDocument(routes, { versions: { list, default: 'v2' }, apiVersion: 'v3' })).toThrow(
      'v3',
    )
  })
})

it('omits filtered routes and includes extra paths', () => {
  const { paths } = buildTestDocument(
    { shown: {}, hidden: {} },
    { filter: ({ procedure }) => procedure !== 'hidden', paths: { '/health': { get: { responses: {} } } } },
  )
  expect(Object.keys(paths)).toEqual(['/shown', '/health'])
})

it('rejects two operations with one ID', () => {
  expect(() => buildTestDocument({ a: {}, b: { operationId: 'a' } })).toThrow(
    'b: the operationId a is already taken by a',
  )
})

it('gives the same plain JSON each time', () => {
  expect(generateOpenApi(gallery, documentOptions)).toStrictEqual(
    JSON.parse(JSON.stringify(generateOpenApi(gallery, documentOptions))),
  )
})

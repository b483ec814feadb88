import { Ajv2020 } from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { describe, expect, it } from 'vitest'
import { createFetchHandler } from '../fetch.ts'
import { generateOpenApi } from './generate.ts'
import type { Operation } from './operation.ts'
import { documentOptions, features, gallery } from './test/gallery.ts'

const document = generateOpenApi(gallery, { ...documentOptions, ...features })
const paths = document.paths as Record<string, Record<string, Operation>>
const handle = createFetchHandler({ router: gallery, basePath: '/api', ...features })

const ajv = new Ajv2020({ strict: false, allErrors: true })
addFormats(ajv)

function getSchemaErrors(schema: object | undefined, value: unknown) {
  const validate = ajv.compile({ ...schema, components: document.components })
  return validate(value) ? [] : validate.errors
}

function json(body: unknown, headers = {}): RequestInit {
  return { body: JSON.stringify(body), headers: { 'content-type': 'application/json', ...headers } }
}

function buildFormRequest() {
  const body = new FormData()
  body.set('scan', new File(['x'], 'scan.tif'))
  body.set('notes[urgent]', 'true')
  return { body }
}

/** Standard HTTP headers that documents do not list. */
const FRAMING = [
  'content-type',
  'content-length',
  'vary',
  'x-content-type-options',
  'x-accel-buffering',
  'accept',
]

const newPainting = { title: 'Girl', artist: { name: 'Vermeer', born: '1632-10-31T00:00:00Z' }, price: '9' }

describe('real responses match the document', () => {
  it.each<[number, string, string, RequestInit?]>([
    [200, 'GET /', '/'],
    [200, 'GET /paintings', '/paintings?styles=baroque&styles=modern&price[min]=3&pretty=true'],
    [200, 'GET /paintings', '/paintings', { headers: { accept: 'text/csv' } }],
    [200, 'GET /paintings', '/paintings', { headers: { accept: 'application/xml' } }],
    [400, 'GET /paintings', '/paintings?size=0&colour=red'],
    [406, 'GET /paintings', '/paintings', { headers: { accept: 'image/png' } }],
    [201, 'POST /paintings', '/paintings', json(newPainting)],
    [400, 'POST /paintings', '/paintings', json({ title: '' }, { 'accept-language': 'zh-CN' })],
    [412, 'POST /paintings', '/paintings', json(newPainting, { 'if-match': '"x"' })],
    [413, 'POST /paintings', '/paintings', json({ title: 'x'.repeat(4096) })],
    [415, 'POST /paintings', '/paintings', { body: 'text' }],
    [200, 'GET /paintings/{id}', '/paintings/p1'],
    [304, 'GET /paintings/{id}', '/paintings/p1', { headers: { 'if-none-match': '*' } }],
    [400, 'GET /paintings/{id}', '/paintings/%E0%A4%A'],
    [404, 'GET /paintings/{id}', '/paintings/p2'],
    [412, 'GET /paintings/{id}', '/paintings/p1', { headers: { 'if-match': '"x"' } }],
    [500, 'GET /paintings/{id}', '/paintings/p0'],
    [
      200,
      'PATCH /paintings/{id}',
      '/paintings/p1',
      json({}, { 'content-type': 'application/merge-patch+json' }),
    ],
    [204, 'DELETE /paintings/{id}', '/paintings/p1'],
    [200, 'GET /paintings/{id}/photo', '/paintings/p1/photo'],
    [206, 'GET /paintings/{id}/photo', '/paintings/p1/photo', { headers: { range: 'bytes=2-4' } }],
    [416, 'GET /paintings/{id}/photo', '/paintings/p1/photo', { headers: { range: 'bytes=50-' } }],
    [
      200,
      'PUT /paintings/{id}/photo',
      '/paintings/p1/photo',
      { body: new Blob(['x'], { type: 'image/png' }) },
    ],
    [202, 'POST /appraisals', '/appraisals', buildFormRequest()],
    [200, 'PUT /plan', '/plan', json({ name: 'Wing', rooms: [{ name: 'Hall', rooms: [] }] })],
    [204, 'GET /loan', '/loan'],
    [410, 'GET /catalogue', '/catalogue'],
    [200, 'GET /visitors', '/visitors'],
    [406, 'GET /visitors', '/visitors', { headers: { accept: 'application/json' } }],
  ])('%i from %s (%#)', async (status, name, url, init) => {
    const [method = '', path = ''] = name.split(' ')
    const response = await handle(new Request(`http://localhost/api${url}`, { method, ...init }))
    const body = await response.text()
    const documented = paths[path]?.[method.toLowerCase()]?.responses[status]
    expect(response.status).toBe(status)

    const sent = [...response.headers.keys()].filter((header) => !FRAMING.includes(header))
    const listed = Object.keys(documented?.headers ?? {}).map((header) => header.toLowerCase())
    expect(listed).toEqual(expect.arrayContaining(sent))

    const type = response.headers.get('content-type')?.split(';')[0]
    if (type === undefined) return expect([documented?.content, body]).toEqual([undefined, ''])
    expect(Object.keys(documented?.content ?? {})).toContain(type)
    const value: unknown = type.endsWith('json') ? JSON.parse(body) : body
    expect(getSchemaErrors(documented?.content?.[type]?.schema, value)).toEqual([])
  })
})

it('documents a request example that the route takes', async () => {
  const { example } = paths['/paintings']?.post?.requestBody?.content['application/json'] ?? {}
  const response = await handle(
    new Request('http://localhost/api/paintings', { method: 'POST', ...json(example) }),
  )
  expect(response.status).toBe(201)
})

it.each([
  ['a valid body', newPainting, 201],
  ['a missing field', { ...newPainting, title: undefined }, 400],
  ['an unknown field', { ...newPainting, colour: 'blue' }, 400],
  ['a bigint as a number', { ...newPainting, price: 9 }, 400],
  ['a date that is none', { ...newPainting, artist: { name: 'V', born: 'spring' } }, 400],
])('agrees with the route about %s', async (_, body, status) => {
  const { schema } = paths['/paintings']?.post?.requestBody?.content['application/json'] ?? {}
  const response = await handle(
    new Request('http://localhost/api/paintings', { method: 'POST', ...json(body) }),
  )
  expect([response.status, getSchemaErrors(schema, body)?.length === 0]).toEqual([status, status === 201])
})

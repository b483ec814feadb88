import { IncomingMessage, ServerResponse } from 'node:http'
import { Socket } from 'node:net'
import * as original from 'trpc-to-openapi'
import { expect, it } from 'vitest'
import { z } from 'zod'
import * as compat from '../compat.ts'
import { getProcedures } from '../internals/trpc.ts'
import { createRouter, type Library } from './test/program.ts'

it('exports every name that trpc-to-openapi does, and no other', () => {
  expect(Object.keys(compat).sort()).toEqual(Object.keys(original).sort())
})

const schemas = [
  z.string().optional(),
  z.array(z.number()).default([]),
  z.enum(['a']).nullable(),
  z.lazy(() => z.date()),
  z.union([z.string(), z.literal(1)]),
  z.string().transform(Number),
  z.preprocess(String, z.bigint()),
  z.object({}),
  z.void(),
]

function request(parts: object) {
  return Object.assign(new IncomingMessage(new Socket()), parts)
}

it.each<[string, (library: Library) => unknown]>([
  [
    'error tables',
    (l) => [l.TRPC_ERROR_CODE_HTTP_STATUS, l.HTTP_STATUS_TRPC_ERROR_CODE, l.TRPC_ERROR_CODE_MESSAGE],
  ],
  [
    'errors',
    (l) => [new Error('x'), 'x'].map(l.getErrorFromUnknown).map(({ code, message }) => [code, message]),
  ],
  ['paths', (l) => ['', '/', 'a/', '/a/{b}/{c}'].map((p) => [l.normalizePath(p), l.getPathParameters(p)])],
  ['path patterns', (l) => l.getPathRegExp('/a/{b}').exec('/A/1')?.groups?.b],
  ['methods', (l) => (['GET', 'POST', 'DELETE', 'HEAD'] as const).map(l.acceptsRequestBody)],
  ['content types', (l) => l.getContentType(request({ headers: { 'content-type': 'text/csv' } }))],
  ['queries', (l) => l.getQuery(request({}), new URL('http://localhost/?a=1&b=2&b=3'))],
  ['parsed bodies', (l) => l.getBody(request({ body: { a: 1 } }))],
  [
    'signals',
    (l) => {
      const req = request({ method: 'GET', url: '/', headers: { host: 'localhost' } })
      const res = new ServerResponse(req)
      const signal = l.getRequestSignal(req, res)
      return [signal.aborted, res.emit('close'), signal.aborted]
    },
  ],
  [
    'kinds of schema',
    (l) =>
      schemas.map((schema) => [
        l.instanceofZodType(schema),
        l.instanceofZodTypeKind(schema, 'pipe'),
        l.instanceofZodTypeOptional(schema),
        l.instanceofZodTypeObject(schema),
        l.instanceofZodTypeLikeVoid(schema),
        l.instanceofZodTypeLikeString(schema),
        l.instanceofZodTypeCoercible(schema),
        [true, false].map((through) => l.unwrapZodType(schema, through).def.type),
      ]),
  ],
  [
    'coercion',
    (l) => {
      const schema = z.object({ page: z.object({ size: z.number().optional() }) })
      l.coerceSchema(schema)
      return schema.parse({ page: { size: '2' } })
    },
  ],
  [
    'procedures',
    (l) => {
      const found: unknown[] = []
      l.forEachOpenApiProcedure(getProcedures(createRouter()), ({ path, type, procedure }) => {
        const { inputParser, hasInputsDefined } = l.getInputOutputParsers(procedure)
        found.push([path, type, hasInputsDefined, Object.keys(inputParser.shape ?? {})])
      })
      const match = l.createProcedureCache(createRouter())('PATCH', '/users/u1')
      return [found, match?.procedure?.path, { ...match?.pathInput }]
    },
  ],
])('treats %s as trpc-to-openapi does', async (_, use) => {
  expect(await use(compat)).toEqual(await use(original))
})

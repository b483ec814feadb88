import * as original from 'trpc-to-openapi'
import { expect, it } from 'vitest'
import { z } from 'zod'
import * as compat from '../compat.ts'
import type { JsonSchema } from '../openapi/json-schema.ts'
import type { Operation } from '../openapi/operation.ts'
import { createRouter, type Library } from './test/program.ts'

function generate(library: Library, more: Partial<original.GenerateOpenApiDocumentOptions> = {}) {
  return library.generateOpenApiDocument(createRouter(), {
    title: 'Users',
    version: '1',
    baseUrl: '/api',
    ...more,
  })
}

/** Everything that a generated client depends on. Wording and `additionalProperties` may differ. */
function pickClientRelevantParts(document: original.OpenAPIObject) {
  const open = JSON.parse(
    JSON.stringify(document, (key, value) => (key === 'additionalProperties' ? undefined : value)),
  )
  const { paths, components, ...head } = open
  const schemas = Object.entries<JsonSchema>(components.schemas).map(([name, schema]) => [
    name,
    name.startsWith('error.') ? [Object.keys(schema.properties ?? {}), schema.required] : schema,
  ])
  const operations = Object.entries<Record<string, Operation>>(paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, { parameters = [], responses, ...operation }]) => [
      `${method} ${path}`,
      {
        ...operation,
        parameters: Object.fromEntries(
          parameters.map(({ name, required, schema, ...rest }) => [
            name,
            [rest.in, required || false, schema],
          ]),
        ),
        responses: Object.entries(responses).map(([status, response]) => [
          status,
          Number(status) < 400 ? response : response.content,
        ]),
      },
    ]),
  )
  return {
    head,
    securitySchemes: components.securitySchemes,
    schemas: Object.fromEntries(schemas),
    operations: Object.fromEntries(operations),
  }
}

it.each<[string, Partial<original.GenerateOpenApiDocumentOptions>]>([
  ['the defaults', {}],
  [
    'details of the API',
    {
      description: 'People.',
      contact: { name: 'Desk' },
      license: { name: 'MIT' },
      docsUrl: 'https://example.com/docs',
      tags: ['users'],
      securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } },
    },
  ],
  ['a filter', { filter: ({ metadata }) => metadata.internal !== true }],
  [
    'more schemas',
    { defs: { Role: z.enum(['admin']), Code: z.string().meta({ override: { format: 'code' } }) } },
  ],
  ['OpenAPI 3.0', { openApiVersion: '3.0.3', defs: { Note: z.string().nullable() } }],
  [
    'more paths',
    {
      paths: {
        '/users': {
          put: {
            requestParams: { query: z.object({ force: z.boolean().optional() }) },
            requestBody: { content: { 'text/csv': { schema: z.string() } } },
            responses: { 200: { description: 'Done', headers: z.object({ 'x-count': z.number() }) } },
          },
        },
      },
    },
  ],
])('gives the document of trpc-to-openapi with %s', (_, options) => {
  expect(pickClientRelevantParts(generate(compat, options))).toEqual(
    pickClientRelevantParts(generate(original, options)),
  )
})

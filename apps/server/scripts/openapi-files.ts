import openapiTS, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { type Document, listErrorCodes } from './openapi-document.ts'
import { generateRoutes } from './openapi-routes.ts'

const NOTICE = '// Written by `npm run openapi` from the OpenAPI document. Do not edit.\n\n'

/** The committed files that are generated from the document, keyed by path. */
export async function generateFiles(document: Document): Promise<Record<string, string>> {
  return {
    'docs/openapi.json': `${JSON.stringify(document, null, 2)}\n`,
    'packages/sdk/src/generated/schema.ts': NOTICE + (await generateTypes(document)),
    'packages/sdk/src/generated/routes.ts': NOTICE + generateRoutes(document),
  }
}

async function generateTypes(document: Document): Promise<string> {
  const nodes = await openapiTS(simplifyForSdk(document), {
    // A field with a default may be left out of a request.
    defaultNonNullable: false,
    silent: true,
    transform: ({ format }) => (format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined),
  })
  const codes = listErrorCodes(document).map(({ code }) => `\n    | "${code}"`)
  return `${astToString(nodes)}export type ErrorCode =${codes.join('')};\n`
}

const ERROR_RESPONSE = {
  description: 'A failure.',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
}

/** Merges all error responses into one, and drops XML, envelopes, full examples and response headers. */
function simplifyForSdk(document: Document): Document {
  return JSON.parse(JSON.stringify(document), function (this: object, key, value: unknown) {
    if (key.endsWith('/xml') || (key === 'example' && 'schema' in this)) return undefined
    if (key === 'parameters' && Array.isArray(value))
      return value.filter(({ name }: { name: string }) => name !== 'envelope' && name !== 'pretty')
    if (key !== 'responses') return value
    const successes = Object.entries(value as Record<string, object>)
      .filter(([status]) => status.startsWith('2'))
      .map(([status, response]) => [status, { ...response, headers: undefined }])
    return { ...Object.fromEntries(successes), default: ERROR_RESPONSE } as object
  }) as Document
}

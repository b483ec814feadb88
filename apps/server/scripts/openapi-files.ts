import openapiTS, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { type Document, errorCodesOf } from './openapi-document.ts'
import { routesOf } from './openapi-routes.ts'

const NOTICE = '// Written by `npm run openapi` from the OpenAPI document. Do not edit.\n\n'

/** The committed files that follow from the document, by their paths. */
export async function generatedFiles(document: Document): Promise<Record<string, string>> {
  return {
    'docs/openapi.json': `${JSON.stringify(document, null, 2)}\n`,
    'packages/sdk/src/generated/schema.ts': NOTICE + (await typesOf(document)),
    'packages/sdk/src/generated/routes.ts': NOTICE + routesOf(document),
  }
}

async function typesOf(document: Document): Promise<string> {
  const nodes = await openapiTS(asTheSdkSeesIt(document), {
    // A field with a default may be left out of a request.
    defaultNonNullable: false,
    silent: true,
    transform: ({ format }) => (format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined),
  })
  const codes = errorCodesOf(document).map(({ code }) => `\n    | "${code}"`)
  return `${astToString(nodes)}export type ErrorCode =${codes.join('')};\n`
}

const FAILURE = {
  description: 'A failure.',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
}

/** With one answer for all failures, and without XML, envelopes, whole examples and answers' headers. */
function asTheSdkSeesIt(document: Document): Document {
  return JSON.parse(JSON.stringify(document), function (this: object, key, value: unknown) {
    if (key.endsWith('/xml') || (key === 'example' && 'schema' in this)) return undefined
    if (key === 'parameters' && Array.isArray(value))
      return value.filter(({ name }: { name: string }) => name !== 'envelope' && name !== 'pretty')
    if (key !== 'responses') return value
    const successes = Object.entries(value as Record<string, object>)
      .filter(([status]) => status.startsWith('2'))
      .map(([status, response]) => [status, { ...response, headers: undefined }])
    return { ...Object.fromEntries(successes), default: FAILURE } as object
  }) as Document
}

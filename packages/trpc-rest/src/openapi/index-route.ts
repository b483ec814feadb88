import { z } from 'zod'
import { createIndexRoute } from '../root-index/root-index.ts'
import type { Route } from '../routes/route.ts'
import { getShape } from '../shapes/from-zod.ts'

/** The built-in `GET /`, plus the descriptions and output schema that only the document needs. */
export function createDocumentedIndexRoute(baseUrl: string): Route {
  const route = createIndexRoute([], {})
  const output = z.object({
    links: z
      .object({ self: z.string().describe('This index.') })
      .catchall(z.string())
      .describe('URLs by name.'),
  })
  return {
    ...route,
    output,
    outputShape: getShape(output, 'output'),
    responseKind: 'data',
    meta: {
      ...route.meta,
      operationId: 'rootIndex',
      summary: 'List the collections',
      description: 'A link to every route that can be read without knowing an ID.',
      protect: false,
      example: { output: { links: { self: baseUrl.replace(/^[^/]*\/\/[^/]*/, '') || '/' } } },
    },
  }
}

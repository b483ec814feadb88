import { normalizeJson, type JsonSchema } from './json-schema.ts'
import type { MediaType } from './request-body.ts'
import { toHeaderRefs, type HeaderMap } from './response-headers.ts'
import type { RouteError } from './route-errors.ts'
import type { Response } from './success-responses.ts'

function describe(errors: RouteError[]): string {
  const lines = errors.map(({ code, title }) => (code === undefined ? title : `\`${code}\`: ${title}`))
  return lines.map((line) => (lines.length > 1 ? `- ${line}` : line)).join('\n')
}

function collectExamples(errors: RouteError[]): MediaType['examples'] {
  const entries = errors.flatMap(({ code, title, example }) =>
    code === undefined || example === undefined
      ? []
      : [[code, { summary: title, value: normalizeJson(example) }] as const],
  )
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

/** Builds one response per status, listing its error codes. */
export function buildErrorResponses(
  errors: RouteError[],
  problem: JsonSchema,
  headers: HeaderMap,
): Record<number, Response> {
  const responses: Record<number, Response> = {}
  for (const status of new Set(errors.map((error) => error.status))) {
    const matching = errors.filter((error) => error.status === status)
    responses[status] = {
      description: describe(matching),
      headers: {
        ...headers,
        ...toHeaderRefs({
          'WWW-Authenticate': status === 401,
          'Content-Range': status === 416,
          'Retry-After': status === 429 || status === 503,
        }),
      },
      content: { 'application/problem+json': { schema: problem, examples: collectExamples(matching) } },
    }
  }
  return responses
}

import type { Components } from '../openapi/components.ts'
import type { JsonSchema } from '../openapi/json-schema.ts'
import type { Response } from '../openapi/success-responses.ts'
import type { Route } from '../routes/route.ts'
import { HTTP_STATUS_TRPC_ERROR_CODE, TRPC_ERROR_CODE_MESSAGE } from './error-codes.ts'

function buildErrorSchema(code: string): JsonSchema {
  return {
    type: 'object',
    properties: {
      message: { type: 'string', description: 'What went wrong.' },
      code: { type: 'string', description: "tRPC's name for the failure.", example: code },
      issues: {
        type: 'array',
        description: 'The issues that zod found in the input.',
        items: { type: 'object', properties: { message: { type: 'string' } }, required: ['message'] },
      },
    },
    required: ['message', 'code'],
  }
}

function getDefaultErrorStatuses({ meta, method, inputs, inputShape }: Route): number[] {
  const takesInput = inputs.length === 0 || inputShape.variants.length > 0
  return [
    ...(meta.protect === false ? [] : [401, 403]),
    ...(takesInput ? [400] : []),
    ...(takesInput && method !== 'POST' ? [404] : []),
    500,
  ]
}

/** The same statuses and component names as trpc-to-openapi's, so that a generated client keeps its types. */
export function buildErrorResponses(route: Route, components: Components): Record<number, Response> {
  const listed = route.meta.errorResponses ?? getDefaultErrorStatuses(route)
  const statuses = Array.isArray(listed) ? listed : Object.keys(listed).map(Number)
  return Object.fromEntries(
    statuses.map((status) => {
      const code = HTTP_STATUS_TRPC_ERROR_CODE[status] ?? 'INTERNAL_SERVER_ERROR'
      const description =
        (Array.isArray(listed) ? undefined : listed[status]) ?? TRPC_ERROR_CODE_MESSAGE[code]
      const schema = components.define(`error.${code}`, 'output', buildErrorSchema(code))
      return [status, { description, content: { 'application/json': { schema } } }]
    }),
  )
}

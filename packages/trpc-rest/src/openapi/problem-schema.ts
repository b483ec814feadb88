import type { JsonSchema } from './json-schema.ts'

function describeString(description: string): JsonSchema {
  return { type: 'string', description }
}

/** The `Problem` interface, as a document shows it. */
export const PROBLEM_SCHEMA: JsonSchema = {
  type: 'object',
  description: 'A problem document (RFC 9457).',
  properties: {
    type: describeString('A URI that names the kind of problem.'),
    title: describeString('The kind of problem, in a few words.'),
    status: { type: 'integer', description: 'The HTTP status.' },
    detail: describeString('What went wrong this time.'),
    instance: describeString('The path of the request.'),
    code: describeString('The kind of problem, for programs.'),
    requestId: describeString('The ID of the request.'),
    errors: {
      type: 'array',
      description: 'Every invalid value, each with a `pointer` or a `parameter`.',
      items: {
        type: 'object',
        properties: {
          pointer: describeString('A JSON Pointer into the body, such as `#/tags/0`.'),
          parameter: describeString('The name of a query or path parameter.'),
          detail: describeString('What is wrong with the value.'),
        },
        required: ['detail'],
      },
    },
  },
  required: ['type', 'title', 'status', 'detail', 'instance', 'code', 'requestId'],
}

import { expect, it } from 'vitest'
import { checkSchema, compileCaller, diffDocuments } from './checks.ts'

it.each([
  ['a tRPC caller does not compile', compileCaller, /^TS2339: Property 'totalAmount' does not exist/],
  ['the OpenAPI document fails its check', diffDocuments, /major[^]*totalAmount/i],
  [
    'GraphQL reports it and rejects the query',
    checkSchema,
    /^Order.totalAmount was removed.\nCannot query field "totalAmount"/,
  ],
])('once a field is renamed, %s', (_, check, message) => {
  expect(check('before')).toEqual([])
  expect(check('after').join('\n')).toMatch(message)
})

import { checkSchema, compileCaller, diffDocuments } from './checks.ts'

const checks = {
  'tRPC: the compiler, on the caller': compileCaller,
  'REST: redocly diff, on the OpenAPI documents': diffDocuments,
  'GraphQL: findBreakingChanges on the schemas, and validation of a query': checkSchema,
}

console.log('The server renames totalAmount to grandTotal.')
for (const [title, check] of Object.entries(checks))
  console.log([`\n${title}`, ...check('after')].join('\n  '))

export { ROOTS as GRAPHQL_ROOTS } from './graph.ts'
export { parseQuery, requireAffordable } from './limits.ts'
export { Reading } from './reading.ts'
export { graphqlSchema } from './schema.ts'

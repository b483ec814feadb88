export { parseQuery, QUERY_LIMITS, requireAffordable } from './limits.ts'
export { Reading } from './reading.ts'
export { graphqlSchema } from './schema.ts'

// The one way in for orders from outside: validates snapshots, matches them to known orders and applies them.
export { createDryRun, ingestOrders, type IngestResult } from './ingest-orders.ts'
export { checkValues, type IngestProblem, type ParsedSnapshot, parseSnapshot } from './parse-snapshot.ts'

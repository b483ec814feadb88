export { createDryRun, ingestOrders, type IngestResult } from './ingest-orders.ts'
export { checkValues, type IngestProblem, type ParsedSnapshot, parseSnapshot } from './parse-snapshot.ts'

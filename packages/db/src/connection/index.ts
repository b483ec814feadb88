export { getConnectionConfig, resolveSslMode } from './config.ts'
export { createPool } from './open.ts'
export { openQueuePool } from './queue-pool.ts'

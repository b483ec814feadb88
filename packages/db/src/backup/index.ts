export { hasEmbeddedPostgres } from '../embedded/lease.ts'
export { type RestoreResult, restoreSnapshot } from './restore.ts'
export { type Snapshot, withSnapshot } from './snapshot.ts'

export { hasEmbeddedPostgres } from '../embedded/lease.ts'
export { type Restored, restoreSnapshot } from './restore.ts'
export { type Snapshot, withSnapshot } from './snapshot.ts'

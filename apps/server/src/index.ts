// For tests, which start the service in their own process.
export { createLog } from './log.ts'
export { MIGRATIONS } from './paths.ts'
export { startService } from './service.ts'
export { readSettings } from './settings.ts'

import type { Database } from '@waybill/db'
import { runExport } from './modules/exports/index.ts'
import { runImport } from './modules/imports/index.ts'
import { runTaskWith } from './modules/tasks/index.ts'

/** Returns false when `signal` stopped the task early, and it has to be run again. */
export function runTask(database: Database, taskId: string, signal: AbortSignal): Promise<boolean> {
  return runTaskWith({ IMPORT: runImport, EXPORT: runExport }, database, taskId, signal)
}

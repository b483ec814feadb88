import type { Row, RowProblem } from '@waybill/order-files'
import type { UnitOfWork } from '../../platform/unit-of-work.ts'
import type { IngestProblem } from '../ingestion/index.ts'
import type { ImportPreview, ImportResult } from '../tasks/index.ts'
import type { ImportOptions } from './schemas.ts'

/** What validating a file's rows needs. Validation uses no database, and so holds no lock. */
export interface FileContext {
  options: ImportOptions
  /** The channel that the importer is bound to. */
  channel: string | null
  taskId: string
  getHeader: (field: string) => string | null
}

/** The result of one batch. A row counts as imported unless it has a problem that says otherwise. */
export interface BatchOutcome {
  problems: RowProblem[]
  /** Rows that were skipped with nothing to fix: those of orders that are known already. */
  knownRows: number
  orders: ImportResult['orders']
  /** In a dry run: what the batch adds to the preview. */
  preview?: Pick<ImportPreview, 'orders' | 'counts' | 'oldOrders'>
}

export type BatchImporter<Entry> = (uow: UnitOfWork, entries: Entry[]) => Promise<BatchOutcome>

export function createEmptyOutcome(): BatchOutcome {
  return { problems: [], knownRows: 0, orders: { created: 0, updated: 0, duplicates: 0, onHold: 0 } }
}

export function toRowProblem(
  file: FileContext,
  { code, detail, field }: IngestProblem,
  row: Row,
  outcome: RowProblem['outcome'],
): RowProblem {
  return { row, column: field === undefined ? null : file.getHeader(field), code, detail, outcome }
}

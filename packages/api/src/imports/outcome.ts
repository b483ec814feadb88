import type { Row, RowProblem } from '@waybill/order-files'
import type { z } from 'zod'
import type { WriteContext } from '../context.ts'
import { faultsOf } from '../errors/validation.ts'
import type { ImportResult } from '../tasks/schemas.ts'
import type { ImportPreview } from './preview-schema.ts'
import type { ImportOptions } from './schemas.ts'

/** What checking a file's rows needs. That takes no database, and so keeps no one waiting. */
export interface Reading extends Pick<WriteContext, 'channel'> {
  options: ImportOptions
  headerOf: (field: string) => string | null
}

/** What the import of one batch works with. */
export interface ImportContext extends Reading, WriteContext {
  taskId: string
}

/** What came of one batch. Rows with no problem that says otherwise were imported. */
export interface Outcome {
  problems: RowProblem[]
  /** Rows that were skipped with nothing to mend: those of orders that are known already. */
  knownRows: number
  orders: ImportResult['orders']
  /** In a dry run: what the batch adds to the preview. */
  seen?: Pick<ImportPreview, 'orders' | 'counts' | 'oldOrders'>
}

export type ImportBatch<Entry> = (ctx: ImportContext, entries: Entry[]) => Promise<Outcome>

export function emptyOutcome(): Outcome {
  return { problems: [], knownRows: 0, orders: { created: 0, updated: 0, duplicates: 0, onHold: 0 } }
}

/** Holds a row's values to the rules that the API has for them. The schema's keys are the file's fields. */
export function faultsIn(ctx: Reading, schema: z.ZodType, values: object, row: Row): RowProblem[] {
  const { error } = schema.safeParse(values)
  if (!error) return []
  return faultsOf(error.issues).map(({ path, detail }) => ({
    row,
    column: ctx.headerOf(String(path[0])),
    code: 'VALUE_INVALID',
    detail,
    outcome: 'failed',
  }))
}

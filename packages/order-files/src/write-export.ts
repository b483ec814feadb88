import type { ExportFormat } from './names.ts'
import type { Cell, Sheet } from './sheets.ts'
import { csvOf } from './text/write.ts'
import { writeWorkbook } from './xlsx/write.ts'

export const MEDIA_TYPES: Record<ExportFormat, string> = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  ndjson: 'application/x-ndjson',
}

/** The bytes of an export. A page is asked for only when the one before it has been taken. */
export async function* writeExport<Entry>(
  format: ExportFormat,
  sheet: Sheet<Entry>,
  pages: AsyncIterable<Entry[]>,
): AsyncGenerator<Uint8Array> {
  async function* rowPages(): AsyncGenerator<Cell[][]> {
    for await (const page of pages) yield page.flatMap(sheet.rowsOf)
  }

  if (format === 'xlsx') {
    yield* writeWorkbook(sheet.name, sheet.columns, rowPages())
  } else if (format === 'csv') {
    yield Buffer.from(csvOf([sheet.columns.map(({ name }) => name)], { first: true }))
    for await (const rows of rowPages()) yield Buffer.from(csvOf(rows, { first: false }))
  } else {
    for await (const page of pages)
      yield Buffer.from(page.map((entry) => `${JSON.stringify(entry)}\n`).join(''))
  }
}

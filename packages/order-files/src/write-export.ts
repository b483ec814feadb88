import type { ExportFormat } from './names.ts'
import type { Cell, Sheet } from './sheets.ts'
import { formatCsv } from './text/write.ts'
import { writeWorkbook } from './xlsx/write.ts'

export const MEDIA_TYPES: Record<ExportFormat, string> = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  ndjson: 'application/x-ndjson',
}

/** Yields the bytes of an export. A page is requested only after the previous one has been consumed. */
export async function* writeExport<Entry>(
  format: ExportFormat,
  sheet: Sheet<Entry>,
  pages: AsyncIterable<Entry[]>,
): AsyncGenerator<Uint8Array> {
  async function* readRowPages(): AsyncGenerator<Cell[][]> {
    for await (const page of pages) yield page.flatMap(sheet.toRows)
  }

  if (format === 'xlsx') {
    yield* writeWorkbook(sheet.name, sheet.columns, readRowPages())
  } else if (format === 'csv') {
    yield Buffer.from(formatCsv([sheet.columns.map(({ name }) => name)], { isFirstChunk: true }))
    for await (const rows of readRowPages()) yield Buffer.from(formatCsv(rows, { isFirstChunk: false }))
  } else {
    for await (const page of pages)
      yield Buffer.from(page.map((entry) => `${JSON.stringify(entry)}\n`).join(''))
  }
}

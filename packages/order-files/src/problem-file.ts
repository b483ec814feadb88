import { formatCsv } from './text/write.ts'

/** The header and separator to use in the file of problem rows. */
export interface Layout {
  header: string[]
  separator: string
}

interface ListedProblem {
  row: number
  column: string | null
  code: string
  detail: string
  cells: string[]
}

const PROBLEM_HEADER = ['Problem row', 'Problem column', 'Problem code', 'Problem detail']

/**
 * Formats a chunk of the file of problem rows, which the user can fix and upload again. The problem columns come first
 * because an invalid row may have too many or too few cells.
 */
export function formatProblemRows(
  { header, separator }: Layout,
  problems: ListedProblem[],
  isFirstChunk: boolean,
): string {
  // The uploaded file may itself be a file of problem rows.
  const start = header.length - getOriginalHeader(header).length
  const rows = problems.map(({ row, column, code, detail, cells }) => [
    row,
    column,
    code,
    detail,
    ...cells.slice(start),
  ])
  return formatCsv(isFirstChunk ? [[...PROBLEM_HEADER, ...header.slice(start)], ...rows] : rows, {
    isFirstChunk,
    separator,
  })
}

/** Returns the header without the columns that `formatProblemRows` adds. */
export function getOriginalHeader(header: readonly string[]): string[] {
  return header.slice(header[0] === PROBLEM_HEADER[0] ? PROBLEM_HEADER.length : 0)
}

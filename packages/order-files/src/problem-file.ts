import { csvOf } from './text/write.ts'

/** How the file of problem rows is written. */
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
 * A piece of the file of problem rows, which can be mended and uploaded again. The problem comes first,
 * because a faulty row may have too many cells or too few.
 */
export function formatProblemRows(
  { header, separator }: Layout,
  problems: ListedProblem[],
  first: boolean,
): string {
  // A file of problem rows may itself have been uploaded.
  const start = header.length - getOriginalHeader(header).length
  const rows = problems.map(({ row, column, code, detail, cells }) => [
    row,
    column,
    code,
    detail,
    ...cells.slice(start),
  ])
  return csvOf(first ? [[...PROBLEM_HEADER, ...header.slice(start)], ...rows] : rows, { first, separator })
}

/** The header as it was before its file became a file of problem rows. */
export function getOriginalHeader(header: readonly string[]): string[] {
  return header.slice(header[0] === PROBLEM_HEADER[0] ? PROBLEM_HEADER.length : 0)
}

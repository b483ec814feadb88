export interface Row {
  /** The row number that a spreadsheet shows. The header is usually 1, and line breaks inside a cell do not count. */
  number: number
  cells: string[]
  /** Indexes of the workbook cells stored as numbers or dates. This package formats them, so they are unambiguous. */
  typed?: ReadonlySet<number>
}

/** One way to read a file as rows of cells: text split by one separator, or one sheet of a workbook. */
export interface Grid {
  separator?: string
  sheet?: string
  /** The first rows, which must include the header. */
  top: Row[]
  /** Each call reads the file again. Rows come in pages because awaiting each row costs more than parsing it. */
  pages: () => AsyncGenerator<Row[]>
  /** The same text with `"` as an ordinary character. */
  unquoted?: () => Grid
}

export const TOP_ROWS = 40

export async function readTopRows(rows: AsyncIterable<Row>): Promise<Row[]> {
  const top: Row[] = []
  for await (const row of rows) if (top.push(row) === TOP_ROWS) break
  return top
}

const PAGE_ROWS = 200

export async function* paginateRows(rows: AsyncIterable<Row>): AsyncGenerator<Row[]> {
  let page: Row[] = []
  for await (const row of rows) {
    if (page.push(row) < PAGE_ROWS) continue
    yield page
    page = []
  }
  yield page
}

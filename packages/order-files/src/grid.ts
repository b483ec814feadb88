export interface Row {
  /** As a spreadsheet shows it: the header is usually 1, and a cell with line breaks stays in one row. */
  number: number
  cells: string[]
  /** The cells that a workbook holds as numbers or dates. Their spelling is ours, and leaves no doubt. */
  typed?: ReadonlySet<number>
}

/** One way to read a file as rows of cells: text under one separator, or one sheet of a workbook. */
export interface Grid {
  separator?: string
  sheet?: string
  /** The first rows, among which the header has to be. */
  top: Row[]
  /** Each call reads the file again. Rows come in pages, since waiting for each alone takes longer than reading it. */
  pages: () => AsyncGenerator<Row[]>
  /** The same text with `"` as an ordinary character. */
  unquoted?: () => Grid
}

export const TOP_ROWS = 40

export async function topOf(rows: AsyncIterable<Row>): Promise<Row[]> {
  const top: Row[] = []
  for await (const row of rows) if (top.push(row) === TOP_ROWS) break
  return top
}

const PAGE_ROWS = 200

export async function* inPages(rows: AsyncIterable<Row>): AsyncGenerator<Row[]> {
  let page: Row[] = []
  for await (const row of rows) {
    if (page.push(row) < PAGE_ROWS) continue
    yield page
    page = []
  }
  yield page
}

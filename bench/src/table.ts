/** A Markdown table that also reads well in a terminal: the first column to the left, the rest to the right. */
export function formatTable(header: string[], rows: string[][]): string {
  const widths = header.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  )
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : ':'.padStart(width, '-')))
  return [header, rule, ...rows]
    .map((row) => widths.map((width, column) => row[column]?.[column === 0 ? 'padEnd' : 'padStart'](width)))
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}

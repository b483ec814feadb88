import type { Style } from '@waybill/scenarios'

export interface Chart {
  title: string
  columns: { title: string; format: (value: number) => string }[]
  /** Bars are to scale within one column of one group. */
  groups: { title?: string; rows: { label: string; style: Style; values: (number | undefined)[] }[] }[]
}

const [WIDTH, MARGIN, LABELS, LINE, VALUE_ROOM] = [900, 16, 180, 20, 64]

const CSS = `
  text { font: 12px system-ui, sans-serif; fill: #1a1d24 }
  .strong { font-weight: 600 }
  .paper { fill: #fff; stroke: #e4e7ec }
  line { stroke: #e4e7ec }
  .trpc { fill: #3b82e6 } .rest { fill: #12a07a } .graphql { fill: #e0762b }
  @media (prefers-color-scheme: dark) {
    text { fill: #e3e5e9 }
    .paper { fill: #17181c; stroke: #33363e }
    line { stroke: #33363e }
  }`

const escape = (content: string): string => content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

function drawText(x: number, y: number, content: string, isStrong = false): string {
  return `<text x="${Math.round(x)}" y="${y}"${isStrong ? ' class="strong"' : ''}>${escape(content)}</text>`
}

/** A table of bars, as SVG that follows the reader's colour scheme. */
export function drawChart({ title, columns, groups }: Chart): string {
  const columnWidth = (WIDTH - 2 * MARGIN - LABELS) / columns.length
  const getColumnX = (column: number): number => Math.round(MARGIN + LABELS + column * columnWidth)
  let y = MARGIN + 10
  const parts = columns.map((column, index) => drawText(getColumnX(index), y, column.title, true))

  for (const { title: heading, rows } of groups) {
    y += 12
    parts.push(`<line x1="0" x2="${WIDTH}" y1="${y}" y2="${y}"/>`)
    if (heading) parts.push(drawText(MARGIN, (y += LINE), heading, true))
    for (const { label, style, values } of rows) {
      parts.push(drawText(MARGIN, (y += LINE), label))
      for (const [index, { format }] of columns.entries()) {
        const value = values[index]
        if (value === undefined) continue
        const max = Math.max(...rows.map((row) => row.values[index] ?? 0))
        const length = Math.max(1, Math.round(((columnWidth - VALUE_ROOM) * value) / (max || 1)))
        parts.push(
          `<rect class="${style}" x="${getColumnX(index)}" y="${y - 10}" width="${length}" height="12" rx="2"/>`,
          drawText(getColumnX(index) + length + 5, y, format(value)),
        )
      }
    }
  }

  const height = y + MARGIN
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img">`,
    `<title>${escape(title)}</title>`,
    `<style>${CSS}\n</style>`,
    `<rect class="paper" x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="6"/>`,
    ...parts,
    '</svg>\n',
  ].join('\n')
}

// Workbooks as spreadsheet programs write them: shared strings, styles, and numbers and dates as floats.
import { buffer } from 'node:stream/consumers'
import yazl from 'yazl'

export type Value = string | number | Date | null | { number: number; format: string }

export function zip(files: Record<string, string | Buffer>) {
  const archive = new yazl.ZipFile()
  for (const [path, content] of Object.entries(files)) archive.addBuffer(Buffer.from(content), path)
  archive.end()
  return buffer(archive.outputStream)
}

export function buildWorkbook(sheets: Record<string, Value[][]>, { date1904 = false } = {}) {
  const strings: string[] = []
  const formats: string[] = []
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)

  function formatCell(value: Value, at: string) {
    if (value === null || value === '') return ''
    if (typeof value === 'string') return `<c r="${at}" t="s"><v>${strings.push(value) - 1}</v></c>`
    if (typeof value === 'number') return `<c r="${at}"><f>1*1</f><v>${value.toPrecision(17)}</v></c>`
    if (value instanceof Date)
      return `<c r="${at}" s="1"><v>${(value.getTime() - epoch) / 86_400_000}</v></c>`
    return `<c r="${at}" s="${formats.push(value.format) + 1}"><v>${value.number}</v></c>`
  }
  const escape = (text: string) =>
    text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;')
  const names = Object.keys(sheets)
  const parts = Object.values(sheets).map((rows, index) => {
    const xml = rows.map(
      (row, y) =>
        `<row r="${y + 1}">${row.map((value, x) => formatCell(value, String.fromCharCode(65 + x) + (y + 1))).join('')}</row>`,
    )
    return [`xl/worksheets/${index}.xml`, `<worksheet><sheetData>${xml.join('')}</sheetData></worksheet>`]
  })
  const formatRuns = (text: string) =>
    [[...text].slice(0, 1), [...text].slice(1)].map((run) => `<r><t>${escape(run.join(''))}</t></r>`).join('')

  return zip({
    ...Object.fromEntries(parts),
    'xl/workbook.xml': `<workbook xmlns:r="r"><workbookPr date1904="${Number(date1904)}"/><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="s${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_name, index) => `<Relationship Id="s${index}" Type="x/worksheet" Target="worksheets/${index}.xml"/>`).join('')}<Relationship Id="t" Type="x/sharedStrings" Target="/xl/strings.xml"/><Relationship Id="y" Type="x/styles" Target="styles.xml"/></Relationships>`,
    'xl/strings.xml': `<sst>${strings.map((text) => `<si>${formatRuns(text)}<rPh><t>guide</t></rPh></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${escape(code)}"/>`).join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/>${formats.map((_code, index) => `<xf numFmtId="${164 + index}"/>`).join('')}</cellXfs></styleSheet>`,
  })
}

import { type PassThrough, Readable } from 'node:stream'
import { msg } from '@waybill/i18n'
import { looksLikeFormula } from '@waybill/trpc-rest/csv'
import yazl from 'yazl'
import { FileTooLargeError } from '../errors.ts'
import type { Cell, Column } from '../sheets.ts'
import { toSerialDate } from './number-formats.ts'
import { WORKBOOK_PATH } from './workbook.ts'
import { escapeText } from './xml.ts'

const MAX_ROWS = 1_048_576
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
const SCHEMAS = 'http://schemas.openxmlformats.org'
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`
const SHEET_PATH = 'xl/worksheets/sheet1.xml'

/**
 * Positions in `cellXfs` below. The text format keeps 0017 as it is, also after someone has edited the cell.
 * `quotePrefix` is a workbook's form of the apostrophe that escapes a formula, and is no part of the value.
 */
const STYLE = { header: 1, text: 2, time: 3, escapedText: 4 }
const STYLES = `<styleSheet ${MAIN}>
<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="5"><xf/><xf fontId="1" applyFont="1"/><xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="49" applyNumberFormat="1" quotePrefix="1"/></cellXfs>
</styleSheet>`

/** Writes a workbook with one sheet. Strings are inline, so no shared string table has to be kept in memory. */
export async function* writeWorkbook(
  name: string,
  columns: readonly Column[],
  pages: AsyncIterable<Cell[][]>,
): AsyncGenerator<Uint8Array> {
  const zip = new yazl.ZipFile()
  const output = zip.outputStream as PassThrough
  for (const [path, xml] of Object.entries(buildStaticParts(name)))
    zip.addBuffer(Buffer.from(DECLARATION + xml), path)
  const sheet = Readable.from(writeSheetXml(columns, pages), { objectMode: false })
  sheet.on('error', (error) => output.destroy(error))
  zip.addReadStream(sheet, SHEET_PATH)
  zip.end()
  try {
    yield* output
  } finally {
    sheet.destroy()
  }
}

function buildStaticParts(name: string): Record<string, string> {
  const formatContentType = (path: string, type: string): string =>
    `<Override PartName="/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`
  const formatRelationships = (targets: Record<string, string>): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${Object.entries(targets)
      .map(
        ([type, target], index) =>
          `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
      )
      .join('')}</Relationships>`
  return {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
${formatContentType(WORKBOOK_PATH, 'sheet.main')}${formatContentType(SHEET_PATH, 'worksheet')}${formatContentType('xl/styles.xml', 'styles')}</Types>`,
    '_rels/.rels': formatRelationships({ officeDocument: WORKBOOK_PATH }),
    [WORKBOOK_PATH]: `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets><sheet name="${name}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': formatRelationships({
      worksheet: 'worksheets/sheet1.xml',
      styles: 'styles.xml',
    }),
    'xl/styles.xml': STYLES,
  }
}

async function* writeSheetXml(
  columns: readonly Column[],
  pages: AsyncIterable<Cell[][]>,
): AsyncGenerator<string> {
  const letters = columns.map((_column, index) => toColumnLetters(index))
  const header = columns.map(({ name }, index) => formatTextCell(`${letters[index]}1`, name, STYLE.header))
  yield `${DECLARATION}<worksheet ${MAIN}>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols><col min="1" max="${columns.length}" width="20" customWidth="1"/></cols>
<sheetData><row r="1">${header.join('')}</row>`

  let number = 1
  for await (const rows of pages) {
    if (number + rows.length > MAX_ROWS) throw createTooManyRowsError()
    yield rows
      .map((cells) => {
        number += 1
        const xml = columns.map(({ type }, index) =>
          formatCell(`${letters[index]}${number}`, type, cells[index]),
        )
        return `<row r="${number}">${xml.join('')}</row>`
      })
      .join('')
  }
  yield '</sheetData></worksheet>'
}

function formatCell(reference: string, type: Column['type'], cell: Cell): string {
  const text = String(cell ?? '')
  if (text === '') return ''
  if (type === 'time') return `<c r="${reference}" s="${STYLE.time}"><v>${toSerialDate(text)}</v></c>`
  // A float holds 15 digits; a larger amount stays exact as text.
  if (type === 'number' && text.length <= 15) return `<c r="${reference}"><v>${text}</v></c>`
  return formatTextCell(reference, text, looksLikeFormula(text) ? STYLE.escapedText : STYLE.text)
}

function formatTextCell(reference: string, text: string, style: number): string {
  const space = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : ''
  return `<c r="${reference}" s="${style}" t="inlineStr"><is><t${space}>${escapeText(text)}</t></is></c>`
}

function toColumnLetters(index: number): string {
  return (
    (index >= 26 ? toColumnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
  )
}

function createTooManyRowsError(): FileTooLargeError {
  const maxRows = MAX_ROWS.toLocaleString('en')
  return new FileTooLargeError(
    msg(
      `A sheet holds ${maxRows} rows at most. Narrow the filters, or export as CSV.`,
      `一个工作表最多 ${maxRows} 行。请缩小筛选范围，或导出为 CSV。`,
    ),
  )
}

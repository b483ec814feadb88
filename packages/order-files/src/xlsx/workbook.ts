// The streaming readers on npm spool sheets to temporary files, or cannot bound what they inflate. A table needs
// only four parts of ECMA-376, so they are read here with a zip library and an XML parser.
import { posix } from 'node:path'
import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import { type Grid, paginateRows, readTopRows } from '../grid.ts'
import { quote } from '../quote.ts'
import { createCorruptFileError } from '../source/errors.ts'
import type { FileSource } from '../source/source.ts'
import type { Archive } from '../source/zip.ts'
import { type NumberFormatter, createNumberFormatter } from './number-formats.ts'
import { readSheetRows, TextCollector } from './sheet.ts'
import { parseXml } from './xml.ts'

export const WORKBOOK_PATH = 'xl/workbook.xml'

/** Returns the requested sheet, or else all visible sheets. */
export async function openWorkbookGrids(archive: Archive, wanted: string | undefined): Promise<Grid[]> {
  const parts = await listParts(archive)
  const findPart = (kind: string): FileSource | undefined => parts.find((each) => each.kind === kind)?.part
  const sheets: { name: string; hidden: boolean; part: FileSource }[] = []
  let dateSystem: 1900 | 1904 = 1900
  await parseXml(archive.get(WORKBOOK_PATH), {
    open(name, attributes) {
      if (name === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? '')) dateSystem = 1904
      if (name !== 'sheet') return
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]
      const part = parts.find((each) => each.id === id)?.part
      if (!part) throw createCorruptFileError('xlsx')
      sheets.push({ name: attributes.name ?? '', hidden: /hidden/i.test(attributes.state ?? ''), part })
    },
  })

  const chosen = sheets.filter(({ name, hidden }) => (wanted === undefined ? !hidden : name === wanted))
  if (wanted !== undefined && chosen.length === 0)
    throw createAmbiguousSheetError(sheets.map(({ name }) => name))
  const shared = {
    strings: await readSharedStrings(findPart('sharedStrings')),
    formatters: await readNumberFormatters(findPart('styles'), dateSystem),
  }
  const grids: Grid[] = []
  for (const { name, part } of chosen) {
    grids.push({
      sheet: name,
      top: await readTopRows(readSheetRows(part, shared)),
      pages: () => paginateRows(readSheetRows(part, shared)),
    })
  }
  return grids
}

export function createAmbiguousSheetError(names: string[]): FileError {
  const list = names.slice(0, 20).map(quote).join(', ')
  return new FileError(
    msg(
      `The workbook has the sheets ${list}. Set the option sheet to the one to import.`,
      `工作簿包含工作表 ${list}。请将 sheet 选项设为要导入的工作表。`,
    ),
    'sheet',
    names.map((name) => ({ text: name, choice: name })),
  )
}

async function listParts(
  archive: Archive,
): Promise<{ id: string; kind: string; part: FileSource | undefined }[]> {
  const parts: Awaited<ReturnType<typeof listParts>> = []
  await parseXml(archive.get('xl/_rels/workbook.xml.rels'), {
    open(_name, { Id: id, Type: type = '', Target: target = '' }) {
      if (id)
        parts.push({
          id,
          kind: posix.basename(type),
          part: archive.get(posix.resolve('/xl', target).slice(1)),
        })
    },
  })
  return parts
}

async function readSharedStrings(part: FileSource | undefined): Promise<string[]> {
  const strings: string[] = []
  const collector = new TextCollector()
  await parseXml(part, {
    open: (name) => collector.open(name),
    text: (text) => collector.add(text),
    close: (name) => (name === 'si' ? strings.push(collector.flush()) : collector.close(name)),
  })
  return strings
}

async function readNumberFormatters(
  part: FileSource | undefined,
  dateSystem: 1900 | 1904,
): Promise<NumberFormatter[]> {
  const codes = new Map<string | undefined, string | undefined>()
  const formatters: NumberFormatter[] = []
  let inCellStyles = false
  await parseXml(part, {
    open(name, { numFmtId: id, formatCode }) {
      if (name === 'numFmt') codes.set(id, formatCode)
      if (name === 'cellXfs') inCellStyles = true
      if (name === 'xf' && inCellStyles)
        formatters.push(createNumberFormatter(Number(id), codes.get(id), dateSystem))
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false
    },
  })
  return formatters
}

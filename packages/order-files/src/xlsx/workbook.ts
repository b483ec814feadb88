// The streaming readers on npm spool sheets to temporary files, or cannot bound what they inflate. A table needs
// only four parts of ECMA-376, so they are read here with a zip library and an XML parser.
import { posix } from 'node:path'
import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import { type Grid, inPages, topOf } from '../grid.ts'
import { quoted } from '../quote.ts'
import { damaged } from '../source/errors.ts'
import type { FileSource } from '../source/source.ts'
import type { Archive } from '../source/zip.ts'
import { type Spelling, spellingOf } from './number-formats.ts'
import { sheetRows, TextGatherer } from './sheet.ts'
import { scanAll } from './xml.ts'

export const WORKBOOK = 'xl/workbook.xml'

/** The sheet that is asked for, or else all that are visible. */
export async function workbookGrids(archive: Archive, wanted: string | undefined): Promise<Grid[]> {
  const parts = await partsOf(archive)
  const ofKind = (kind: string): FileSource | undefined => parts.find((each) => each.kind === kind)?.part
  const sheets: { name: string; hidden: boolean; part: FileSource }[] = []
  let dateSystem: 1900 | 1904 = 1900
  await scanAll(archive.get(WORKBOOK), {
    open(name, attributes) {
      if (name === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? '')) dateSystem = 1904
      if (name !== 'sheet') return
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]
      const part = parts.find((each) => each.id === id)?.part
      if (!part) throw damaged('xlsx')
      sheets.push({ name: attributes.name ?? '', hidden: /hidden/i.test(attributes.state ?? ''), part })
    },
  })

  const chosen = sheets.filter(({ name, hidden }) => (wanted === undefined ? !hidden : name === wanted))
  if (wanted !== undefined && chosen.length === 0) throw whichSheet(sheets.map(({ name }) => name))
  const shared = {
    strings: await stringsOf(ofKind('sharedStrings')),
    spellings: await spellingsOf(ofKind('styles'), dateSystem),
  }
  const grids: Grid[] = []
  for (const { name, part } of chosen) {
    grids.push({
      sheet: name,
      top: await topOf(sheetRows(part, shared)),
      pages: () => inPages(sheetRows(part, shared)),
    })
  }
  return grids
}

export function whichSheet(names: string[]): FileError {
  const list = names.slice(0, 20).map(quoted).join(', ')
  return new FileError(
    msg(
      `The workbook has the sheets ${list}. Set the option sheet to the one to import.`,
      `工作簿包含工作表 ${list}。请将 sheet 选项设为要导入的工作表。`,
    ),
    'sheet',
    names.map((name) => ({ text: name, choice: name })),
  )
}

async function partsOf(
  archive: Archive,
): Promise<{ id: string; kind: string; part: FileSource | undefined }[]> {
  const parts: Awaited<ReturnType<typeof partsOf>> = []
  await scanAll(archive.get('xl/_rels/workbook.xml.rels'), {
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

async function stringsOf(part: FileSource | undefined): Promise<string[]> {
  const strings: string[] = []
  const gatherer = new TextGatherer()
  await scanAll(part, {
    open: (name) => gatherer.open(name),
    text: (text) => gatherer.add(text),
    close: (name) => (name === 'si' ? strings.push(gatherer.take()) : gatherer.close(name)),
  })
  return strings
}

async function spellingsOf(part: FileSource | undefined, dateSystem: 1900 | 1904): Promise<Spelling[]> {
  const codes = new Map<string | undefined, string | undefined>()
  const spellings: Spelling[] = []
  let inCellStyles = false
  await scanAll(part, {
    open(name, { numFmtId: id, formatCode }) {
      if (name === 'numFmt') codes.set(id, formatCode)
      if (name === 'cellXfs') inCellStyles = true
      if (name === 'xf' && inCellStyles) spellings.push(spellingOf(Number(id), codes.get(id), dateSystem))
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false
    },
  })
  return spellings
}

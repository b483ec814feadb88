import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import type { Grid } from '../grid.ts'
import { LARGEST_FILE } from '../names.ts'
import type { ReadOptions } from '../options.ts'
import { tooLarge } from '../source/errors.ts'
import { gunzip } from '../source/gzip.ts'
import { type FileSource, firstBytes } from '../source/source.ts'
import { type Archive, unzip } from '../source/zip.ts'
import { textGrids } from '../text/grids.ts'
import { WORKBOOK, workbookGrids } from '../xlsx/workbook.ts'

const NOT_TABLES: [start: RegExp, kind: string][] = [
  [/^%PDF/, 'PDF'],
  // eslint-disable-next-line no-control-regex -- a byte of the format's signature
  [/^\xd0\xcf\x11\xe0/, 'xls (or password-protected xlsx)'],
  [/^\x89PNG/, 'PNG'],
  [/^\xff\xd8\xff/, 'JPEG'],
  [/^(\xef\xbb\xbf)?\s*<(!doctype|html|table|\?xml)/i, 'HTML/XML'],
]

/** A gzip in a zip is the most that anyone packs by accident; an archive can also hold itself. */
const MOST_WRAPPINGS = 2

/** Every way in which the file could be a table. Its content decides, never its name. */
export async function gridsOf(source: FileSource, options: ReadOptions, wrappings = 0): Promise<Grid[]> {
  const { limit = LARGEST_FILE } = options
  if (source.size > limit) throw tooLarge(limit)
  if (wrappings > MOST_WRAPPINGS) throw notATable('zip')
  const start = (await firstBytes(source, 64)).toString('latin1')

  if (start.startsWith('\x1f\x8b')) return gridsOf(await gunzip(source, limit), options, wrappings + 1)
  if (start.startsWith('PK\x03\x04')) {
    const archive = await unzip(source, limit)
    if (archive.has(WORKBOOK)) return workbookGrids(archive, options.sheet)
    return gridsOf(onlyFileIn(archive), options, wrappings + 1)
  }
  const kind = NOT_TABLES.find(([signature]) => signature.test(start))?.[1]
  if (kind) throw notATable(kind)
  return textGrids(source, options.encoding)
}

function onlyFileIn(archive: Archive): FileSource {
  const [only, ...more] = [...archive].filter(([path]) => !/\/$|^__MACOSX\/|\.DS_Store$/.test(path))
  if (only && more.length === 0) return only[1]
  throw new FileError(
    msg(
      'This is neither an xlsx workbook nor a zip of one table. Save the table as xlsx or CSV, or unpack the files and import each.',
      '这既不是 xlsx 工作簿，也不是只含一个表格的 zip 文件。请将表格另存为 xlsx 或 CSV，或解压后逐个导入。',
    ),
  )
}

function notATable(kind: string): FileError {
  return new FileError(
    msg(
      `${kind} files cannot be imported. Export or save the table as CSV or xlsx.`,
      `无法导入 ${kind} 文件。请将表格导出或另存为 CSV 或 xlsx。`,
    ),
  )
}

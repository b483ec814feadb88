import { msg } from '@waybill/i18n'
import { FileError } from '../errors.ts'
import type { Grid } from '../grid.ts'
import { MAX_FILE_BYTES } from '../names.ts'
import type { ReadOptions } from '../options.ts'
import { createTooLargeError } from '../source/errors.ts'
import { gunzip } from '../source/gzip.ts'
import { type FileSource, readFirstBytes } from '../source/source.ts'
import { type Archive, unzip } from '../source/zip.ts'
import { openTextGrids } from '../text/grids.ts'
import { WORKBOOK_PATH, openWorkbookGrids } from '../xlsx/workbook.ts'

const UNSUPPORTED_FILE_TYPES: [start: RegExp, kind: string][] = [
  [/^%PDF/, 'PDF'],
  // eslint-disable-next-line no-control-regex -- a byte of the format's signature
  [/^\xd0\xcf\x11\xe0/, 'xls (or password-protected xlsx)'],
  [/^\x89PNG/, 'PNG'],
  [/^\xff\xd8\xff/, 'JPEG'],
  [/^(\xef\xbb\xbf)?\s*<(!doctype|html|table|\?xml)/i, 'HTML/XML'],
]

/** Allows a gzip inside a zip. There must be a limit because an archive can contain itself. */
const MAX_ARCHIVE_DEPTH = 2

/** Returns every way to read the file as a table. The file type is detected from the content, never from the name. */
export async function openGrids(source: FileSource, options: ReadOptions, depth = 0): Promise<Grid[]> {
  const { limit = MAX_FILE_BYTES } = options
  if (source.size > limit) throw createTooLargeError(limit)
  if (depth > MAX_ARCHIVE_DEPTH) throw createUnsupportedTypeError('zip')
  const start = (await readFirstBytes(source, 64)).toString('latin1')

  if (start.startsWith('\x1f\x8b')) return openGrids(await gunzip(source, limit), options, depth + 1)
  if (start.startsWith('PK\x03\x04')) {
    const archive = await unzip(source, limit)
    if (archive.has(WORKBOOK_PATH)) return openWorkbookGrids(archive, options.sheet)
    return openGrids(getOnlyFile(archive), options, depth + 1)
  }
  const kind = UNSUPPORTED_FILE_TYPES.find(([signature]) => signature.test(start))?.[1]
  if (kind) throw createUnsupportedTypeError(kind)
  return openTextGrids(source, options.encoding)
}

function getOnlyFile(archive: Archive): FileSource {
  const [only, ...more] = [...archive].filter(([path]) => !/\/$|^__MACOSX\/|\.DS_Store$/.test(path))
  if (only && more.length === 0) return only[1]
  throw new FileError(
    msg(
      'This is neither an xlsx workbook nor a zip of one table. Save the table as xlsx or CSV, or unpack the files and import each.',
      '这既不是 xlsx 工作簿，也不是只含一个表格的 zip 文件。请将表格另存为 xlsx 或 CSV，或解压后逐个导入。',
    ),
  )
}

function createUnsupportedTypeError(kind: string): FileError {
  return new FileError(
    msg(
      `${kind} files cannot be imported. Export or save the table as CSV or xlsx.`,
      `无法导入 ${kind} 文件。请将表格导出或另存为 CSV 或 xlsx。`,
    ),
  )
}

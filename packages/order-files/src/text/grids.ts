import type { Grid } from '../grid.ts'
import type { Encoding } from '../names.ts'
import type { FileSource } from '../source/source.ts'
import { openCsvGrids } from './csv.ts'
import { decodeFile } from './decode.ts'
import { detectEncoding } from './encoding.ts'
import { openNdjsonGrid } from './ndjson.ts'

const HEAD_LENGTH = 64 * 1024

export async function openTextGrids(
  source: FileSource,
  encodingOption: Encoding | undefined,
): Promise<Grid[]> {
  const encoding = encodingOption ?? (await detectEncoding(source))
  const readText = (): AsyncGenerator<string> => decodeFile(source, encoding)
  let head = ''
  for await (const chunk of readText()) {
    head += chunk
    if (head.length >= HEAD_LENGTH) break
  }
  return /^\s*\{\s*"/.test(head) ? [await openNdjsonGrid(readText)] : openCsvGrids(head, readText)
}

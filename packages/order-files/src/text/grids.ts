import type { Grid } from '../grid.ts'
import type { Encoding } from '../names.ts'
import type { FileSource } from '../source/source.ts'
import { csvGrids } from './csv.ts'
import { textOf } from './decode.ts'
import { detectEncoding } from './encoding.ts'
import { ndjsonGrid } from './ndjson.ts'

const HEAD_LENGTH = 64 * 1024

export async function textGrids(source: FileSource, given: Encoding | undefined): Promise<Grid[]> {
  const encoding = given ?? (await detectEncoding(source))
  const text = (): AsyncGenerator<string> => textOf(source, encoding)
  let head = ''
  for await (const piece of text()) {
    head += piece
    if (head.length >= HEAD_LENGTH) break
  }
  return /^\s*\{\s*"/.test(head) ? [await ndjsonGrid(text)] : csvGrids(head, text)
}

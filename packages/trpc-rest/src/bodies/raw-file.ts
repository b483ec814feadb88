import type { HostRequest } from '../http/host.ts'
import { RestError } from '../problems/rest-error.ts'
import { decodeValue } from './bytes.ts'
import { streamContent, type EncodedBody } from './content.ts'
import { getFileName, parseHeaderValue } from './header-value.ts'

/** Reads the whole body as a file, named by `Content-Disposition` if present. Returns `undefined` for an empty body. */
export async function readRawFile(
  content: EncodedBody,
  limit: number,
  host: Pick<HostRequest, 'createFile' | 'header'>,
): Promise<File | undefined> {
  const name = parseFileName(host.header('content-disposition') ?? '') || 'upload'
  const sink = host.createFile()
  let size = 0
  for await (const chunk of streamContent(content, limit)) {
    size += chunk.length
    await sink.write(chunk)
  }
  return size === 0 ? undefined : sink.end(name, host.header('content-type') ?? 'application/octet-stream')
}

function parseFileName(disposition: string): string | undefined {
  try {
    // Hosts decode headers as Latin-1, but curl sends a file name as raw UTF-8.
    const text = decodeValue(Uint8Array.from(disposition, (character) => character.charCodeAt(0)))
    return getFileName(parseHeaderValue(text))
  } catch (cause) {
    throw new RestError('BAD_REQUEST', { detail: (messages) => messages.malformedFileName, cause })
  }
}

import type { HostRequest } from '../core/host.ts'
import { RestError } from '../problems/rest-error.ts'
import { decodeValue } from './bytes.ts'
import { streamContent, type EncodedBody } from './content.ts'
import { getFileName, parseHeaderValue } from './header-value.ts'

/** The body itself as a file, named by any `Content-Disposition`. `undefined` when it is empty. */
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
    // Hosts read headers as Latin-1, but curl sends a name as the UTF-8 that it was given.
    const text = decodeValue(Uint8Array.from(disposition, (character) => character.charCodeAt(0)))
    return getFileName(parseHeaderValue(text))
  } catch (cause) {
    throw new RestError('BAD_REQUEST', { detail: (messages) => messages.malformedFileName, cause })
  }
}

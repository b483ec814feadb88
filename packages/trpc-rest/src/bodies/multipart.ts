import type { FileSink, HostRequest } from '../http/host.ts'
import { RestError } from '../problems/rest-error.ts'
import type { BodyLimits } from '../request/endpoint.ts'
import { concatenate, decodeValue } from './bytes.ts'
import { streamContent, type EncodedBody } from './content.ts'
import { getFileName, parseHeaderValue, unescapeFormName } from './header-value.ts'
import { createTooLargeError, createTooManyFieldsError, MAX_FORM_FIELDS } from './limits.ts'
import { createMalformedFormError, parseParts, type PartHeaders } from './multipart-parser.ts'

export type FormEntry = [name: string, value: string | File]

interface Part {
  name: string
  size: number
  /** The content of a field. */
  chunks: Uint8Array[]
  file: { name: string; type: string; sink: FileSink } | undefined
}

/** Each file may need a temporary file on disk. */
const MAX_FILES = 1000
/** For all the headers of one part. */
const MAX_HEADER_SIZE = 8192

/** Reads `multipart/form-data` (RFC 7578). Files go to the host as they arrive; only fields are held in memory. */
export async function readMultipart(
  content: EncodedBody,
  boundary: string | undefined,
  limits: BodyLimits,
  host: Pick<HostRequest, 'createFile'>,
): Promise<FormEntry[]> {
  if (!boundary) throw createMalformedFormError()
  const total = limits.files > limits.text ? limits.files + limits.text : limits.text
  const entries: FormEntry[] = []
  const used = { text: 0, files: 0 }
  const addUsage = (kind: keyof typeof used, bytes: number): void => {
    if ((used[kind] += bytes) > limits[kind]) throw createTooLargeError(limits[kind])
  }
  let part: Part | undefined
  let fileCount = 0

  for await (const event of parseParts(streamContent(content, total, limits.files), boundary)) {
    if ('headers' in event) {
      const headerSize = measureHeaders(event.headers)
      if (headerSize > MAX_HEADER_SIZE) throw createMalformedFormError()
      addUsage('text', headerSize)
      if (part) entries.push(...(await closePart(part)))
      if (entries.length >= MAX_FORM_FIELDS) throw createTooManyFieldsError()
      part = openPart(event.headers, host)
      if (part.file && ++fileCount > MAX_FILES) {
        throw new RestError('PAYLOAD_TOO_LARGE', { detail: (messages) => messages.tooManyFiles(MAX_FILES) })
      }
    } else if (part) {
      addUsage(part.file ? 'files' : 'text', event.data.length)
      part.size += event.data.length
      if (part.file) await part.file.sink.write(event.data)
      else part.chunks.push(event.data)
    }
  }
  if (part) entries.push(...(await closePart(part)))
  return entries
}

function measureHeaders(headers: PartHeaders): number {
  const lines = Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value) => `${name}: ${value}\r\n`),
  )
  return lines.join('').length
}

function openPart(headers: PartHeaders, host: Pick<HostRequest, 'createFile'>): Part {
  // The raw headers are used because multipasta's own parsing keeps a browser's escapes and drops a type's parameters.
  const getHeader = (name: string): string | undefined => [headers[name]].flat()[0]?.trim()

  const disposition = parseHeaderValue(getHeader('content-disposition') ?? '')
  const name = disposition.parameters.get('name')
  if (disposition.value !== 'form-data' || name === undefined) throw createMalformedFormError()

  let fileName: string | undefined
  try {
    fileName = getFileName(disposition)
  } catch (cause) {
    throw createMalformedFormError(cause)
  }
  const type = getHeader('content-type') ?? 'application/octet-stream'
  const file = fileName === undefined ? undefined : { name: fileName, type, sink: host.createFile() }
  return { name: unescapeFormName(name), size: 0, chunks: [], file }
}

async function closePart({ name, size, chunks, file }: Part): Promise<FormEntry[]> {
  if (!file) return [[name, decodeValue(concatenate(chunks))]]
  // What a browser sends for a file input that was left empty.
  if (file.name === '' && size === 0) return []
  return [[name, await file.sink.end(file.name, file.type)]]
}

// Wraps multipasta, which streams, needs no Node API, and ships as both ESM and CommonJS.
import { make as createParser, type Parser, type PartInfo } from 'multipasta'
import { make as createSearch } from 'multipasta/Search'
import { RestError } from '../problems/rest-error.ts'
import { concatenate, createMalformedTextError } from './bytes.ts'

export type PartHeaders = PartInfo['headers']

/** Each part is its headers, followed by its content in any number of chunks. */
export type PartEvent = { headers: PartHeaders } | { data: Uint8Array }

const DASH = 0x2d
const LINE_BREAK = new TextEncoder().encode('\r\n')
const REPLACEMENT_CHARACTER = '\uFFFD'

export function createMalformedFormError(cause?: unknown): RestError {
  return new RestError('MALFORMED_BODY', { detail: (messages) => messages.malformedForm, cause })
}

/** Parses a multipart body (RFC 2046 §5.1.1). It reads the next chunk only when the last one has been consumed. */
export async function* parseParts(
  chunks: AsyncIterable<Uint8Array>,
  boundary: string,
): AsyncGenerator<PartEvent> {
  // multipasta calls back synchronously, so its output is queued. An error waits its turn behind earlier events.
  const queue: (PartEvent | RestError)[] = []
  let isDone = false
  let size = 0
  let parts = 0
  const enqueue = (item: PartEvent | RestError): void => void (isDone || queue.push(item))

  // multipasta silently merges or drops a part whose headers a boundary interrupts. Counting the boundaries reveals it.
  const boundaries = createCounter(`\r\n--${boundary}`)
  boundaries.write(LINE_BREAK)
  // It also decodes invalid UTF-8 in a header as U+FFFD, which is only valid if the body contains that character.
  const replacements = createCounter(REPLACEMENT_CHARACTER)
  const isUtf8 = (headers: PartHeaders): boolean =>
    replacements.count > 0 || !Object.values(headers).join().includes(REPLACEMENT_CHARACTER)

  const parser = createParser({
    headers: { 'content-type': `multipart/form-data; boundary="${boundary.replace(/["\\]/g, '\\$&')}"` },
    // Fields are streamed like files, so that the caller applies one set of limits to both.
    isFile: () => true,
    onField: () => undefined,
    onFile({ headers }) {
      parts++
      if (!isUtf8(headers)) throw createMalformedTextError()
      enqueue({ headers })
      return (data) => data && enqueue({ data })
    },
    // Throws, because multipasta would otherwise keep parsing.
    onError(cause) {
      throw createMalformedFormError(cause)
    },
    onDone: () => (isDone = true),
  })

  function* runParser(step: () => void): Generator<PartEvent> {
    try {
      if (!isDone) step()
    } catch (cause) {
      enqueue(cause instanceof RestError ? cause : createMalformedFormError(cause))
    }
    for (const item of queue.splice(0)) {
      if (item instanceof RestError) throw item
      yield item
    }
  }

  // Anything after the closing boundary is read too, because a digest is only verified at the end of the body.
  for await (const chunk of keepDashesTogether(chunks)) {
    size += chunk.length
    boundaries.write(chunk)
    replacements.write(chunk)
    yield* runParser(() => parser.write(chunk))
  }
  if (size === 0) return
  boundaries.end()
  yield* runParser(() => parser.end())
  if (!isDone || boundaries.count !== parts + 1) throw createMalformedFormError()
}

/** multipasta misses the closing `--` if a chunk ends between the two dashes, so trailing dashes move to the next. */
async function* keepDashesTogether(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let held: Uint8Array = new Uint8Array()
  for await (const next of chunks) {
    const chunk = held.length > 0 ? concatenate([held, next]) : next
    const end = chunk.length - (chunk.at(-1) !== DASH ? 0 : chunk.at(-2) !== DASH ? 1 : 2)
    held = chunk.subarray(end)
    yield chunk.subarray(0, end)
  }
  yield held
}

/** Counts the occurrences of a text in a stream of bytes. */
function createCounter(text: string): Parser & { count: number } {
  const counter = { count: 0, ...createSearch(text, (count): void => void (counter.count = count)) }
  return counter
}

import { RestError } from '../problems/rest-error.ts'
import { concatenate, decodeValue } from './bytes.ts'

/** A part's header block, then its content in pieces. */
export type PartEvent = { headers: string } | { data: Uint8Array }

const encoder = new TextEncoder()
const LINE_BREAK = encoder.encode('\r\n')
const BLANK_LINE = encoder.encode('\r\n\r\n')
const DASH = 45
const MAX_HEADER_BYTES = 8192

export function createMalformedFormError(cause?: unknown): RestError {
  return new RestError('MALFORMED_BODY', { detail: (messages) => messages.malformedForm, cause })
}

/**
 * Cuts a multipart body (RFC 2046 §5.1.1) into parts as it streams by. The usual parsers need Node's streams, or
 * hold whole parts in memory, or replace invalid UTF-8; none of that will do here.
 */
export async function* splitParts(
  chunks: AsyncIterable<Uint8Array>,
  boundary: string,
): AsyncGenerator<PartEvent> {
  const delimiter = encoder.encode(`\r\n--${boundary}`)
  let state: 'preamble' | 'headers' | 'content' | 'epilogue' = 'preamble'
  // The first delimiter need not follow a line break, so one is supplied.
  let pending: Uint8Array = LINE_BREAK

  // The epilogue is read too: a digest is checked only at the very end.
  for await (const chunk of chunks) {
    if (state === 'epilogue') continue
    pending = concatenate([pending, chunk])
    for (;;) {
      if (state === 'headers') {
        if (pending[0] === DASH && pending[1] === DASH) {
          state = 'epilogue'
          break
        }
        const end = indexOf(pending.subarray(0, MAX_HEADER_BYTES), BLANK_LINE)
        if (end < 0 && pending.length >= MAX_HEADER_BYTES) throw createMalformedFormError()
        if (end < 0) break
        yield { headers: decodeValue(pending.subarray(0, end)) }
        pending = pending.subarray(end + BLANK_LINE.length)
        state = 'content'
      }
      const found = indexOf(pending, delimiter)
      // Without a delimiter in sight, the last few bytes may still be the start of one.
      const end = found >= 0 ? found : Math.max(0, pending.length - delimiter.length + 1)
      if (state === 'content' && end > 0) yield { data: pending.subarray(0, end) }
      pending = pending.subarray(found >= 0 ? found + delimiter.length : end)
      if (found < 0) break
      state = 'headers'
    }
  }
  if (state !== 'epilogue' && pending !== LINE_BREAK) throw createMalformedFormError()
}

function indexOf(bytes: Uint8Array, needle: Uint8Array): number {
  const [first = 0] = needle
  const last = bytes.length - needle.length
  for (let at = bytes.indexOf(first); at >= 0 && at <= last; at = bytes.indexOf(first, at + 1)) {
    let matched = 1
    while (matched < needle.length && bytes[at + matched] === needle[matched]) matched++
    if (matched === needle.length) return at
  }
  return -1
}

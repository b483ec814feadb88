const BATCH = 64
const PATTERN = 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'
const HEX = new TextEncoder().encode('0123456789abcdef')
const decoder = new TextDecoder()

const template = new TextEncoder().encode(PATTERN.repeat(BATCH))
const scratch = new Uint8Array(template.length)
const [ANY_DIGIT, VARIANT_DIGIT] = ['x', 'y'].map((mark) => mark.charCodeAt(0))
let batch = ''
let offset = 0

/**
 * A random UUID (RFC 9562 §5.4), generated in batches. Node's `randomUUID` concatenates twenty strings that must be
 * flattened before sending, which costs several times as much.
 */
export function generateUuid(): string {
  if (offset === batch.length) {
    crypto.getRandomValues(scratch)
    for (let at = 0; at < scratch.length; at++) {
      const mark = template[at] ?? 0
      const random = scratch[at] ?? 0
      scratch[at] =
        mark === ANY_DIGIT
          ? (HEX[random & 15] ?? 0)
          : mark === VARIANT_DIGIT
            ? (HEX[8 + (random & 3)] ?? 0)
            : mark
    }
    batch = decoder.decode(scratch)
    offset = 0
  }
  return batch.slice(offset, (offset += PATTERN.length))
}

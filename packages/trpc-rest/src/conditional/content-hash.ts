const encoder = new TextEncoder()
const bytes = new Uint8Array(16_384)
const words = new Int32Array(bytes.buffer)

const DIGITS = Array.from('0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_', (toDigitCode) =>
  toDigitCode.charCodeAt(0),
)

/**
 * A fast 60-bit hash for `ETag`. It is not cryptographic. For a short body it is faster than a call into OpenSSL, and
 * Web Crypto has no synchronous API.
 */
export function hashContent(content: string | Uint8Array): string {
  let low = 0x243f6a88
  let high = 0x13198a2e ^ content.length
  for (let offset = 0; offset < content.length;) {
    let size: number
    if (typeof content === 'string') {
      const { read, written } = encoder.encodeInto(offset === 0 ? content : content.slice(offset), bytes)
      offset += read
      size = written
    } else {
      size = Math.min(bytes.length, content.length - offset)
      bytes.set(content.subarray(offset, (offset += size)))
    }
    while (size % 4 !== 0) bytes[size++] = 0

    // Each step is reversible, so distinct states stay distinct, and each half is mixed into the other.
    for (let at = 0; at < size >> 2; at++) {
      low = Math.imul(low ^ (words[at] ?? 0), 0x85ebca6b)
      low ^= low >>> 15
      high = Math.imul(high + low, 0xc2b2ae35)
      high ^= high >>> 13
      low = (low + high) | 0
    }
  }
  return encodeBits(low) + encodeBits(high)
}

function encodeBits(bits: number): string {
  return String.fromCharCode(
    toDigitCode(bits >>> 26),
    toDigitCode(bits >>> 20),
    toDigitCode(bits >>> 14),
    toDigitCode(bits >>> 8),
    toDigitCode(bits >>> 2),
  )
}

function toDigitCode(bits: number): number {
  return DIGITS[bits & 63] ?? 0
}

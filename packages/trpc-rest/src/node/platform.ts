import { createHash } from 'node:crypto'
import { pipeline, type Transform } from 'node:stream'
import { promisify } from 'node:util'
import zlib from 'node:zlib'
import type { Platform } from '../http/host.ts'

const brotli = promisify(zlib.brotliCompress)
const gzip = promisify(zlib.gzip)
const deflate = promisify(zlib.deflate)

/** Brotli's default of 11 is meant for files that are compressed once, and takes far longer. */
const BROTLI_QUALITY = 4

export const nodePlatform: Platform = {
  encodings: ['br', 'gzip', 'deflate'],

  compress(encoding, body) {
    if (encoding !== 'br') return encoding === 'gzip' ? gzip(body) : deflate(body)
    const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_SIZE_HINT } = zlib.constants
    return brotli(body, {
      params: { [BROTLI_PARAM_QUALITY]: BROTLI_QUALITY, [BROTLI_PARAM_SIZE_HINT]: body.length },
    })
  },

  // An error in either stream reaches the reader of the result.
  decompress: (encoding, chunks) => pipeline(chunks, createDecompressor(encoding), () => undefined),

  createDigester(algorithm) {
    const digest = createHash(algorithm.replace('-', ''))
    return { update: (chunk) => void digest.update(chunk), finish: () => digest.digest('base64') }
  },
}

function createDecompressor(encoding: string): Transform {
  if (encoding === 'br') return zlib.createBrotliDecompress()
  return encoding === 'gzip' ? zlib.createGunzip() : zlib.createInflate()
}

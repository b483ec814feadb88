import type { IncomingMessage } from 'node:http'
import { createError, decryptBody, generalErrors, JWE_TYPE, REST_FEATURES } from '@waybill/api'
import { msg } from '@waybill/i18n'
import { RestError } from '@waybill/trpc-rest'
import { readBodyBytes } from '@waybill/trpc-rest/node'
import type { Installation } from '../installation.ts'

/** Base64 encodes three bytes as four. */
const MAX_JWE_BYTES = Math.ceil((REST_FEATURES.limits.body * 4) / 3) + 4096

const TOO_LARGE = msg('An encrypted body may hold 4 MiB.', '加密的请求体最多可含 4 MiB。')

/** Rewrites the request as if its body had been sent unencrypted. */
export async function decryptRequestBody(
  req: IncomingMessage,
  keyring: Pick<Installation, 'database' | 'secret'>,
): Promise<void> {
  const { headers } = req
  if (headers['content-type']?.split(';')[0]?.trim().toLowerCase() !== JWE_TYPE) return
  const jwe = await readBodyBytes(req, MAX_JWE_BYTES).catch((error: unknown) => {
    throw error instanceof RestError && error.status === 413
      ? createError(generalErrors.PAYLOAD_TOO_LARGE, TOO_LARGE)
      : error
  })
  const { bytes, type } = await decryptBody(keyring, jwe)
  delete headers['content-digest']
  delete headers['content-encoding']
  Object.assign(headers, { 'content-type': type, 'content-length': String(bytes.length) })
  Object.assign(req, { body: bytes })
}

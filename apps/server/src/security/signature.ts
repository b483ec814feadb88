import type { IncomingMessage } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { getSigningKeys, REST_FEATURES } from '@waybill/api'
import type { Client } from '@waybill/db'
import { isSigned, type NonceStore, type SignedRequest, verifyRequest } from '@waybill/trpc-rest/signatures'

export type Signature = Awaited<ReturnType<typeof verifyRequest>> & { request: SignedRequest }

interface VerifyOptions {
  secret: string
  nonces: NonceStore
  /** `WAYBILL_PUBLIC_URL`: behind a proxy, `Host` may not be what the caller signed. */
  origin: string | undefined
}

/** A signature that is sent is checked, whether or not the client has to send one. */
export async function checkSignature(
  req: IncomingMessage,
  client: Client,
  { secret, nonces, origin }: VerifyOptions,
): Promise<Signature | undefined> {
  const { method = 'GET', url = '/', headers } = req
  if (!client.requireSignature && !isSigned(headers)) return undefined
  const request = {
    method,
    url: (origin ?? `http://${getSafeHost(req)}`) + url,
    headers,
    body: isSigned(headers) ? await readSmallBody(req) : undefined,
  }
  return {
    ...(await verifyRequest(request, { keys: await getSigningKeys(client, secret), nonces })),
    request,
  }
}

/** A `Host` such as `a/other?x#` would otherwise put a path of its own under the signature. */
function getSafeHost({ headers: { host = '' } }: IncomingMessage): string {
  return /^[\w.:[\]-]+$/.test(host) ? host : 'localhost'
}

/**
 * Uploads are not buffered here: the transport checks their digest while streaming. Transports take a body that was
 * already read from `req.body`.
 */
async function readSmallBody(req: IncomingMessage): Promise<Uint8Array | undefined> {
  const { 'content-length': length = 0, 'transfer-encoding': chunked } = req.headers
  if (chunked !== undefined || Number(length) > REST_FEATURES.limits.body) return undefined
  if (Number(length) === 0) return new Uint8Array()
  return Object.assign(req, { body: await buffer(req) }).body
}

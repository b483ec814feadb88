import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Context, createError, encryptForClient, generalErrors, JWE_TYPE, toProblem } from '@waybill/api'
import { msg } from '@waybill/i18n'
import type { PublicKey } from '@waybill/api/schemas'
import { signResponse } from '@waybill/trpc-rest/signatures'
import { bufferResponse, MAX_BUFFERED_BYTES } from '../http/buffer-response.ts'
import { getPath } from '../http/handler.ts'
import type { Signature } from './signature.ts'

export interface Protection {
  signature: Signature | undefined
  publicKey: PublicKey | null
}

const MIB = MAX_BUFFERED_BYTES / 2 ** 20
const TOO_LARGE = msg(
  `An encrypted response can be at most ${MIB} MiB. Request this file in parts, with Range.`,
  `加密响应最大为 ${MIB} MiB。请使用 Range 分段获取此文件。`,
)

/** Encrypts the response and then signs it, whichever transport writes it. */
export function protectResponse(
  req: IncomingMessage,
  res: ServerResponse,
  ctx: Context,
  { signature, publicKey }: Protection,
): void {
  // A client's HTTP library would decompress the body before the digest could be checked.
  delete req.headers['accept-encoding']
  const request = signature && { ...signature.request, headers: { ...req.headers } }

  bufferResponse(res, async (plain) => {
    const jwe = publicKey ? await encrypt(req, res, ctx, publicKey, plain) : undefined
    if (signature && request) {
      const response = {
        status: res.statusCode,
        headers: res.getHeaders() as Record<string, string>,
        body: jwe ?? plain,
      }
      const headers = await signResponse(response, request, signature)
      for (const [name, value] of Object.entries(headers)) res.setHeader(name, value)
    }
    return jwe
  })
}

async function encrypt(
  req: IncomingMessage,
  res: ServerResponse,
  ctx: Context,
  publicKey: PublicKey,
  plain: Buffer | undefined,
): Promise<Buffer | undefined> {
  const type = res.getHeader('content-type')?.toString()
  // The only event stream carries no data, just the fact that something changed.
  if (type === undefined || type.startsWith('text/event-stream')) return undefined
  res.removeHeader('content-length')
  res.removeHeader('content-digest')
  res.setHeader('content-type', JWE_TYPE)
  if (req.method === 'HEAD') return undefined

  const jwe = Buffer.from(
    await encryptForClient(
      publicKey,
      plain ? { bytes: plain, type } : replaceWithTooLargeError(req, res, ctx),
    ),
  )
  res.setHeader('content-length', jwe.length)
  return jwe
}

function replaceWithTooLargeError(
  req: IncomingMessage,
  res: ServerResponse,
  ctx: Context,
): { bytes: Buffer; type: string } {
  const problem = toProblem(createError(generalErrors.NOT_ACCEPTABLE, TOO_LARGE), {
    ...ctx,
    instance: getPath(req),
  })
  res.statusCode = problem.status
  for (const name of ['content-disposition', 'content-range', 'etag', 'last-modified']) res.removeHeader(name)
  return { bytes: Buffer.from(JSON.stringify(problem)), type: 'application/problem+json' }
}

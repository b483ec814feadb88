import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Context, createError, encryptTo, generalErrors, JWE_TYPE, toProblem } from '@waybill/api'
import { msg } from '@waybill/i18n'
import type { PublicKey } from '@waybill/api/schemas'
import { signResponse } from '@waybill/trpc-rest/signatures'
import { pathOf } from '../http/handler.ts'
import { holdAnswer, LARGEST_HELD } from '../http/hold-answer.ts'
import type { Signature } from './signature.ts'

export interface Protection {
  signature: Signature | undefined
  publicKey: PublicKey | null
}

const MIB = LARGEST_HELD / 2 ** 20
const TOO_LARGE = msg(
  `An encrypted answer holds ${MIB} MiB at most. Ask for this file in parts, with Range.`,
  `加密响应最大为 ${MIB} MiB。请使用 Range 分段获取此文件。`,
)

/** Encrypts an answer and then signs it, whichever door writes it. */
export function protectAnswer(
  req: IncomingMessage,
  res: ServerResponse,
  ctx: Context,
  { signature, publicKey }: Protection,
): void {
  // A caller's HTTP library would undo a compression before the digest could be checked.
  delete req.headers['accept-encoding']
  const request = signature && { ...signature.request, headers: { ...req.headers } }

  holdAnswer(res, async (plain) => {
    const jwe = publicKey ? await encrypt(req, res, ctx, publicKey, plain) : undefined
    if (signature && request) {
      const answer = {
        status: res.statusCode,
        headers: res.getHeaders() as Record<string, string>,
        body: jwe ?? plain,
      }
      const headers = await signResponse(answer, request, signature)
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
  // The one event stream says only that something has changed.
  if (type === undefined || type.startsWith('text/event-stream')) return undefined
  res.removeHeader('content-length')
  res.removeHeader('content-digest')
  res.setHeader('content-type', JWE_TYPE)
  if (req.method === 'HEAD') return undefined

  const jwe = Buffer.from(await encryptTo(publicKey, plain ? { bytes: plain, type } : refuse(req, res, ctx)))
  res.setHeader('content-length', jwe.length)
  return jwe
}

function refuse(req: IncomingMessage, res: ServerResponse, ctx: Context): { bytes: Buffer; type: string } {
  const problem = toProblem(createError(generalErrors.NOT_ACCEPTABLE, TOO_LARGE), {
    ...ctx,
    instance: pathOf(req),
  })
  res.statusCode = problem.status
  for (const name of ['content-disposition', 'content-range', 'etag', 'last-modified']) res.removeHeader(name)
  return { bytes: Buffer.from(JSON.stringify(problem)), type: 'application/problem+json' }
}

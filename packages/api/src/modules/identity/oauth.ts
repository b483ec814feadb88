import { msg } from '@waybill/i18n'
import { z } from 'zod'
import { requireAddress } from '../../platform/auth/access.ts'
import { type Grant, intersectScopes } from '../../platform/auth/caller.ts'
import { SCOPES } from '../../platform/auth/schemas.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { createValidationError } from '../../platform/errors/validation.ts'
import { TOKEN_PATH } from '../../platform/paths.ts'
import { publicProcedure } from '../../platform/procedure.ts'
import { hashToken } from '../../platform/secrets.ts'
import { text } from '../../platform/values/text.ts'
import { parseBasicCredentials, identifyByKey, toKeyFingerprint } from './authenticate.ts'
import { oauthErrors } from './oauth-errors.ts'
import { issueToken, TOKEN_SECONDS } from './tokens.ts'

/** Not strict: RFC 6749 §3.2 says to ignore unknown parameters. */
const tokenRequest = z.object({
  grant_type: text(100)
    .min(1)
    .meta({ description: 'Always `client_credentials`.', examples: ['client_credentials'] }),
  scope: text(1000)
    .optional()
    .meta({
      description: "Some of the client's scopes, separated by spaces. All by default.",
      examples: ['orders:read'],
    }),
  client_id: text(200)
    .optional()
    .meta({
      description: 'Without Basic credentials: its ID.',
      examples: ['cli_01kg9w3r5efk2b7c4d8e6f0h1j'],
    }),
  client_secret: text(200)
    .optional()
    .meta({ description: 'Without Basic credentials: its key.', examples: ['wbk_…'] }),
})

export const TOKEN_PARAMETERS: readonly string[] = Object.keys(tokenRequest.shape)

const tokenResponse = z.object({
  access_token: z.string().meta({ description: 'A JWT, to send as `Bearer`.', examples: ['eyJhbGciOi…'] }),
  token_type: z.literal('Bearer').describe('How to send it.'),
  expires_in: z.int().meta({ description: 'Seconds for which it works.', examples: [TOKEN_SECONDS] }),
  scope: z.string().meta({ description: 'Its scopes, separated by spaces.', examples: ['orders:read'] }),
})

export const token = publicProcedure
  .meta({
    openapi: {
      method: 'POST',
      path: TOKEN_PATH,
      tags: ['General'],
      protect: false,
      summary: 'Get an access token',
      description:
        "OAuth 2.0 client credentials (RFC 6749 §4.4), with the client's ID and key as Basic credentials or in the form. A token keeps its client's channel, limits, addresses and need for signatures. A failure also has `error` and `error_description`. The response is always plain JSON: `Accept`, `fields`, `envelope` and unknown parameters are ignored.",
      contentTypes: ['application/x-www-form-urlencoded'],
      errors: ['INVALID_CLIENT', 'UNSUPPORTED_GRANT_TYPE', 'INVALID_SCOPE', 'FORBIDDEN'],
    },
  })
  .input(tokenRequest)
  .output(tokenResponse)
  .mutation(async ({ ctx, input }) => {
    Object.assign(ctx.responseHeaders, { 'Cache-Control': 'no-store', Pragma: 'no-cache' })
    const { id, key } = readClientCredentials(input, ctx.request?.authorization)
    const { caller, client } = (await identifyByKey(ctx.database, key)) ?? {}
    if (!caller || !client || client.id !== id) throw createError(oauthErrors.INVALID_CLIENT)
    if (ctx.request) {
      ctx.request.claimedCaller = caller
      requireAddress(client, ctx.request.address)
    }
    if (input.grant_type !== 'client_credentials') throw createError(oauthErrors.UNSUPPORTED_GRANT_TYPE)

    const scopes = input.scope?.trim() ? parseRequestedScopes(input.scope, caller.scopes) : caller.scopes
    return {
      access_token: await issueToken(ctx, {
        clientId: id,
        scopes,
        keyFingerprint: toKeyFingerprint(hashToken(key)),
      }),
      token_type: 'Bearer',
      expires_in: TOKEN_SECONDS,
      scope: scopes.join(' '),
    }
  })

function readClientCredentials(
  form: z.output<typeof tokenRequest>,
  authorization: string | undefined,
): { id: string; key: string } {
  const basic = parseBasicCredentials(authorization)
  if (!basic) return { id: form.client_id ?? '', key: form.client_secret ?? '' }
  // RFC 6749 §2.3.
  if (form.client_secret) {
    const detail = msg('Send the key one way: as Basic credentials or here.', '密钥只能用一种方式发送。')
    throw createValidationError({ path: ['client_secret'], detail })
  }
  // RFC 6749 §2.3.1 form-encodes them, and some libraries encode even "_".
  const decode = (value: string): string => new URLSearchParams(`v=${value}`).get('v') ?? ''
  return { id: decode(basic.user), key: decode(basic.password) }
}

function parseRequestedScopes(scope: string, granted: Grant[]): Grant[] {
  const requested = [...new Set(scope.split(' ').filter(Boolean))] as Grant[]
  const allowed = intersectScopes(granted, requested)
  const notGranted = requested.find((each) => !allowed.includes(each) || ![...SCOPES, '*'].includes(each))
  if (notGranted) throw createError(oauthErrors.INVALID_SCOPE, notGranted)
  return requested
}

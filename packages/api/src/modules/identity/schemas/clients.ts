import { msg } from '@waybill/i18n'
import { z } from 'zod'
import { isIpRange } from '../../../platform/auth/ip-addresses.ts'
import { actor, grants } from '../../../platform/auth/schemas.ts'
import { customMessage } from '../../../platform/values/custom-message.ts'
import { channel, nonBlankText, pathId, text } from '../../../platform/values/text.ts'
import { time, timeInput } from '../../../platform/values/time.ts'
import { parseRate } from './rate.ts'
import { createdBy } from './users.ts'

const INVALID_RATE = customMessage(
  msg(
    'Give calls and a time of up to a day, such as "100/60s", or "none".',
    '请输入次数和不超过一天的时长，例如“100/60s”，或输入“none”。',
  ),
)

const INVALID_ADDRESS_RANGE = customMessage(
  msg(
    'Give an address or a range, such as "203.0.113.0/24" or "2001:db8::/32".',
    '请输入地址或网段，例如“203.0.113.0/24”或“2001:db8::/32”。',
  ),
)

export const DEFAULT_RATE_LIMIT = '100/1s'

const member = (description: string, example: string): z.ZodOptional<z.ZodString> =>
  text(2000)
    .optional()
    .meta({ description, examples: [example] })

const jwkMembers = {
  kty: z.enum(['EC', 'RSA']).describe('The kind of key.'),
  kid: member('Its name, repeated in the header of each JWE.', 'shop-2026'),
  use: member('What it is for.', 'enc'),
  alg: member('Its algorithm.', 'ECDH-ES+A256KW'),
  crv: member('EC: the curve.', 'P-256'),
  x: member('EC: the x coordinate.', '33oeOk6oEzqeOuHmOx6xYvPiz20yLzlwkaLJSgVYhWk'),
  y: member('EC: the y coordinate.', 'deIhrineIVrnQ-FdNgupN5XBTwbFRsiOA5qD1F0wiNM'),
}

export const publicKey = z
  .object({
    ...jwkMembers,
    n: member('RSA: the modulus.', 'sXch…'),
    e: member('RSA: the exponent.', 'AQAB'),
  })
  .meta({ id: 'PublicKey', description: 'A public JSON Web Key (RFC 7517).' })

export type PublicKey = z.infer<typeof publicKey>

/** Allows the extra members that libraries export. They are checked for a private key, and then dropped. */
export const publicKeyInput = z.looseObject(publicKey.shape)

const settings = {
  name: nonBlankText(100),
  scopes: grants.min(1).max(20),
  channel: channel.nullable().describe('The only channel whose orders it may see and create.'),
  rateLimit: z
    .string()
    .refine((value) => parseRate(value) !== undefined, INVALID_RATE)
    .describe('Such as `100/60s`, or `none`.'),
  allowIps: z
    .array(z.string().refine(isIpRange, INVALID_ADDRESS_RANGE))
    .max(100)
    .describe('Addresses or CIDR ranges that it may call from. Empty allows all.'),
  requireSignature: z.boolean().describe('Reject its requests unless they are signed.'),
  publicKey: publicKeyInput.nullable().describe('Encrypt its responses to this key.'),
  envelope: z.boolean().describe('Wrap its REST responses without `?envelope=true`.'),
  expiresAt: timeInput.nullable().describe('When its key and tokens stop working.'),
}

export const newClient = z.strictObject(settings).partial().required({ name: true, scopes: true })

export const clientChange = z.strictObject(settings).partial().extend({ id: pathId })

export const keyRotation = z.strictObject({
  id: pathId,
  overlapHours: z
    .number()
    .min(0)
    .max(30 * 24)
    .default(24)
    .describe('For how long the old key and signing secret keep working.'),
})

export const client = z.object({
  id: z.string(),
  name: z.string(),
  keyHint: z.string().describe('The first characters of its key.'),
  scopes: grants,
  channel: z.string().nullable(),
  rateLimit: z.string(),
  allowIps: z.array(z.string()),
  requireSignature: z.boolean(),
  publicKey: publicKey.nullable(),
  envelope: z.boolean(),
  state: z.enum(['active', 'expired', 'revoked']),
  previousKeyEndsAt: time.nullable().describe('While the key before the last rotation still works.'),
  createdBy,
  rotatedBy: actor.nullable().describe('Who last rotated its key, and so was shown the present one.'),
  createdAt: time,
  expiresAt: time.nullable(),
  revokedAt: time.nullable(),
})

export type Client = z.infer<typeof client>

export const clientWithSecrets = client.extend({
  key: z.string().describe('Shown once; only its hash is stored.'),
  signingSecret: z.string().describe('Base64.'),
})

const calls = { requests: z.int(), failures: z.int(), limited: z.int() }

export const clientUsage = z.object({
  lastUsedAt: time.nullable(),
  days: z.array(z.object({ day: z.string(), ...calls })).describe('The last 30 days in UTC, oldest first.'),
  procedures: z
    .array(z.object({ procedure: z.string().nullable(), ...calls, averageMs: z.number() }))
    .describe('The most called first.'),
})

import { msg } from '@waybill/i18n'
import type { z } from 'zod'
import type { FieldPath } from '../../../platform/errors/api-error.ts'
import { createValidationError } from '../../../platform/errors/validation.ts'
import { type PublicKey, publicKey, type publicKeyInput } from '../schemas/clients.ts'
import { encryptForClient } from './jwe.ts'

const IS_PRIVATE_KEY = msg(
  'This is a private key. Send only its public part, and make a new pair.',
  '这是私钥。请只发送公钥部分，并重新生成密钥对。',
)

const UNUSABLE_KEY = msg(
  'Nothing can be encrypted to this key. Give a JWK on P-256, P-384 or P-521, or RSA of 2048 bits or more.',
  '无法用此密钥加密。请提供 P-256、P-384、P-521 或不少于 2048 位的 RSA JWK。',
)

/** Tries the key out at once: one that failed later would leave its client unable to get any response. */
export async function checkPublicKey(
  given: z.output<typeof publicKeyInput>,
  path: FieldPath,
): Promise<PublicKey> {
  if ('d' in given) throw createValidationError({ path, detail: IS_PRIVATE_KEY })
  const jwk = publicKey.parse(given)
  const works = await encryptForClient(jwk, { bytes: new Uint8Array(1), type: 'text/plain' }).catch(
    () => false,
  )
  if (!works || jwk.use === 'sig') throw createValidationError({ path, detail: UNUSABLE_KEY })
  return jwk
}

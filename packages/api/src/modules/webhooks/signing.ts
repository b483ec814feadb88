import { randomBytes } from 'node:crypto'
import type { WebhookEndpoint } from '@waybill/db'
import { Webhook } from 'standardwebhooks'
import { decryptSecret } from '../../platform/secrets.ts'

export function generateSigningSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`
}

/** The headers of Standard Webhooks. During a rotation's overlap there are two signatures. */
export async function createSignatureHeaders(
  installationSecret: string,
  { secret, previousSecret, previousSecretEndsAt }: WebhookEndpoint,
  messageId: string,
  payload: string,
): Promise<Record<string, string>> {
  const now = new Date()
  const overlaps = previousSecret !== null && previousSecretEndsAt !== null && previousSecretEndsAt > now
  const secrets = await Promise.all(
    (overlaps ? [secret, previousSecret] : [secret]).map((encrypted) =>
      decryptSecret(installationSecret, encrypted),
    ),
  )
  return {
    'webhook-id': messageId,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': secrets.map((each) => new Webhook(each).sign(messageId, now, payload)).join(' '),
  }
}

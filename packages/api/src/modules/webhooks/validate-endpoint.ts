// Validates an endpoint's URL and events, when it is created and when they change.
import { msg } from '@waybill/i18n'
import { type Caller, hasScope } from '../../platform/auth/caller.ts'
import { createError } from '../../platform/errors/api-error.ts'
import { generalErrors } from '../../platform/errors/general.ts'
import { createValidationError } from '../../platform/errors/validation.ts'
import { hasPrivateHost } from './address-guard.ts'
import { webhookErrors } from './errors.ts'
import { getRequiredScopes, type Subscription } from './schemas/event-types.ts'

const MALFORMED = msg(
  'Give a URL that starts with https:// or http://, such as "https://shop.example.com/webhooks".',
  '请输入以 https:// 或 http:// 开头的网址，例如“https://shop.example.com/webhooks”。',
)
const WITH_CREDENTIALS = msg(
  'The URL cannot hold a user name or a password. The signature tells the receiver who is calling.',
  '网址中不能包含用户名或密码。接收方可通过签名确认来源。',
)

/** No lookup is made: what a name resolves to matters only when connecting. */
export function requireReceiverUrl(text: string, allowPrivate: boolean | undefined): void {
  // `URL` would silently fix spaces, backslashes and extra slashes.
  if (!/^https?:\/\/(?!\/)[^\s\\\p{Control}]+$/iu.test(text) || !URL.canParse(text))
    throw createValidationError({ path: ['url'], detail: MALFORMED })
  const url = new URL(text)
  if (url.username || url.password) throw createValidationError({ path: ['url'], detail: WITH_CREDENTIALS })
  if (!allowPrivate && hasPrivateHost(url))
    throw createError(webhookErrors.WEBHOOK_ADDRESS_REFUSED, url.hostname).at(['url'])
}

export function requireEventScopes(caller: Caller, events: readonly Subscription[]): void {
  for (const event of events) {
    const anyOf = getRequiredScopes(event)
    if (anyOf.some((scope) => hasScope(caller, scope))) continue
    const detail = msg(
      `Subscribing to ${event} needs the scope ${anyOf.join(' or ')}.`,
      `订阅 ${event} 需要权限范围 ${anyOf.join(' 或 ')}。`,
    )
    throw createError(generalErrors.FORBIDDEN, detail).at(['events'])
  }
}

// What an endpoint's URL and events must pass, when it is made and when they change.
import { type Caller, hasScope } from '../callers/caller.ts'
import { invalid, refusal } from '../errors/refusal.ts'
import { phrase } from '../language.ts'
import { namesPrivateHost } from './address-guard.ts'
import { scopesToSubscribe, type Subscription } from './event-types.ts'

const MALFORMED = phrase(
  'Give a URL that starts with https:// or http://, such as "https://shop.example.com/webhooks".',
  '请输入以 https:// 或 http:// 开头的网址，例如“https://shop.example.com/webhooks”。',
)
const WITH_CREDENTIALS = phrase(
  'The URL cannot hold a user name or a password. The signature tells the receiver who is calling.',
  '网址中不能包含用户名或密码。接收方可通过签名确认来源。',
)

/** No lookup is made: what a name resolves to matters only when connecting. */
export function requireReceiverUrl(text: string, allowPrivate: boolean | undefined): void {
  // `URL` would silently mend spaces, backslashes and extra slashes.
  if (!/^https?:\/\/(?!\/)[^\s\\\p{Control}]+$/iu.test(text) || !URL.canParse(text))
    throw invalid({ path: ['url'], detail: MALFORMED })
  const url = new URL(text)
  if (url.username || url.password) throw invalid({ path: ['url'], detail: WITH_CREDENTIALS })
  if (!allowPrivate && namesPrivateHost(url))
    throw refusal('WEBHOOK_ADDRESS_REFUSED', url.hostname).at(['url'])
}

export function requireReadable(reader: Caller, events: readonly Subscription[]): void {
  for (const event of events) {
    const anyOf = scopesToSubscribe(event)
    if (anyOf.some((scope) => hasScope(reader, scope))) continue
    const detail = phrase(
      `Subscribing to ${event} needs the scope ${anyOf.join(' or ')}.`,
      `订阅 ${event} 需要权限范围 ${anyOf.join(' 或 ')}。`,
    )
    throw refusal('FORBIDDEN', detail).at(['events'])
  }
}

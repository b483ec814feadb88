// A client's settings, between what the fields hold and what the API takes.
import { DEFAULT_RATE_LIMIT } from '@waybill/api/schemas'
import dayjs from 'dayjs'
import type { Client, Inputs } from '@/api/trpc.ts'
import { orNull } from '../forms/typed-text.ts'

type Settings = Inputs['clients']['create']

export type SettingsDraft = Pick<Client, 'name' | 'scopes' | 'rateLimit' | 'requireSignature' | 'envelope'> &
  Record<'channel' | 'allowIps' | 'publicKey', string> & {
    /** In the browser's time zone. */
    expiresAt: string | null
  }

export const NEW_DRAFT: SettingsDraft = {
  name: '',
  // What a storefront needs.
  scopes: ['orders:read', 'orders:write', 'stock:read', 'catalog:read'],
  channel: '',
  rateLimit: DEFAULT_RATE_LIMIT,
  allowIps: '',
  requireSignature: false,
  publicKey: '',
  envelope: false,
  expiresAt: null,
}

export function draftOf(client: Client): SettingsDraft {
  const { name, scopes, rateLimit, requireSignature, envelope } = client
  return {
    ...{ name, scopes, rateLimit, requireSignature, envelope },
    channel: client.channel ?? '',
    allowIps: client.allowIps.join('\n'),
    publicKey: client.publicKey ? JSON.stringify(client.publicKey, null, 2) : '',
    expiresAt: client.expiresAt && dayjs(client.expiresAt).format('YYYY-MM-DD HH:mm:ss'),
  }
}

export function settingsOf(draft: SettingsDraft): Settings {
  return {
    ...draft,
    scopes: draft.scopes.includes('*') ? ['*'] : draft.scopes,
    channel: orNull(draft.channel),
    rateLimit: draft.rateLimit.trim(),
    allowIps: addressesIn(draft.allowIps),
    publicKey: keyIn(draft.publicKey),
    expiresAt: draft.expiresAt && dayjs(draft.expiresAt).toISOString(),
  }
}

/** Only what was edited, so that another's change stays, and so does an expiry that has passed. */
export function changesOf(start: SettingsDraft, edited: SettingsDraft): Partial<Settings> {
  const before = new Map<string, unknown>(Object.entries(settingsOf(start)))
  return Object.fromEntries(
    Object.entries(settingsOf(edited)).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(before.get(name)),
    ),
  )
}

/** One field holds all the addresses and one the whole key, so a fault there says which part it means. */
export function placeFault(path: string, detail: string, draft: SettingsDraft): [string, string] {
  const [field = '', part] = path.split('.')
  if (part === undefined) return [field, detail]
  return [field, `${field === 'allowIps' ? addressesIn(draft.allowIps)[Number(part)] : part}: ${detail}`]
}

function addressesIn(text: string): string[] {
  return text.split(/[\s,，]+/).filter(Boolean)
}

/** Text that is no JSON object goes on as it is, for the schema to refuse. */
function keyIn(text: string): Settings['publicKey'] {
  if (!text.trim()) return null
  let key: unknown
  try {
    key = JSON.parse(text) ?? text
  } catch {
    key = text
  }
  return key as Settings['publicKey']
}

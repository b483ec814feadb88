// Converts a client's settings between form values and API input.
import { DEFAULT_RATE_LIMIT } from '@waybill/api/schemas'
import dayjs from 'dayjs'
import type { Client, Inputs } from '@/api/trpc.ts'
import { trimToNull } from '../forms/parse-input.ts'

type Settings = Inputs['clients']['create']

export type SettingsDraft = Pick<Client, 'name' | 'scopes' | 'rateLimit' | 'requireSignature' | 'envelope'> &
  Record<'channel' | 'allowIps' | 'publicKey', string> & {
    /** In the browser's time zone. */
    expiresAt: string | null
  }

export const DEFAULT_SETTINGS_DRAFT: SettingsDraft = {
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

export function toDraft(client: Client): SettingsDraft {
  const { name, scopes, rateLimit, requireSignature, envelope } = client
  return {
    ...{ name, scopes, rateLimit, requireSignature, envelope },
    channel: client.channel ?? '',
    allowIps: client.allowIps.join('\n'),
    publicKey: client.publicKey ? JSON.stringify(client.publicKey, null, 2) : '',
    expiresAt: client.expiresAt && dayjs(client.expiresAt).format('YYYY-MM-DD HH:mm:ss'),
  }
}

export function toSettings(draft: SettingsDraft): Settings {
  return {
    ...draft,
    scopes: draft.scopes.includes('*') ? ['*'] : draft.scopes,
    channel: trimToNull(draft.channel),
    rateLimit: draft.rateLimit.trim(),
    allowIps: parseIpList(draft.allowIps),
    publicKey: parsePublicKey(draft.publicKey),
    expiresAt: draft.expiresAt && dayjs(draft.expiresAt).toISOString(),
  }
}

/** Sends only edited fields, which preserves concurrent changes and an expiry that is already in the past. */
export function diffSettings(start: SettingsDraft, edited: SettingsDraft): Partial<Settings> {
  const before = new Map<string, unknown>(Object.entries(toSettings(start)))
  return Object.fromEntries(
    Object.entries(toSettings(edited)).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(before.get(name)),
    ),
  )
}

/** The IP list and the public key are one field each, so an error there names the part that is invalid. */
export function mapFieldError(path: string, detail: string, draft: SettingsDraft): [string, string] {
  const [field = '', part] = path.split('.')
  if (part === undefined) return [field, detail]
  return [field, `${field === 'allowIps' ? parseIpList(draft.allowIps)[Number(part)] : part}: ${detail}`]
}

function parseIpList(text: string): string[] {
  return text.split(/[\s,，]+/).filter(Boolean)
}

/** Text that is not a JSON object is passed through for the schema to reject. */
function parsePublicKey(text: string): Settings['publicKey'] {
  if (!text.trim()) return null
  let key: unknown
  try {
    key = JSON.parse(text) ?? text
  } catch {
    key = text
  }
  return key as Settings['publicKey']
}

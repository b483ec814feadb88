// The log keeps the shape of a body, and only those values that are known to be harmless. So a misspelt field or a
// new one is masked too, and erasing an order has nothing to remove here.
import { MASK } from '../../platform/mask.ts'

const UNMASKED_FIELDS = new Set(
  `id ids number externalId skuId channel status holdReason onShortage currency country quantity onHand reserved
  available price lineTotal warehouse code codeNumber carrier kind type format version priority position size page
  sort order embed fields total done scope scopes role events grant_type client_id token_type expires_in`.split(
    /\s+/,
  ),
)
const UNMASKED_SUFFIXES =
  /(Amount|Price|Quantity|At|Date|Status|(order|item|product|shipment|task|endpoint|sku)Ids?)$/

/** No code or amount looks like this, but a name, street or email that was sent in the wrong field does. */
const FREE_TEXT = /@|\p{L}\s+\p{L}/u
const FIELDS_WITH_SPACES = /^(skuIds?|externalId|carrier|scope)$/

/**
 * Links and actions say nothing about a call, and would be most of its entry. A tracking status may be a carrier's data,
 * which has to be deleted sooner than the log is.
 */
const OMITTED_FIELDS = new Set(['links', 'actions', 'trackingStatus'])

const LIMITS = { elements: 5, members: 40, characters: 100, depth: 6, values: 400 }

const SECRETS = /\b(wbk_|whsec_)[\w+/=-]{12,}|\beyJ[\w-]{8,}\.[\w.-]{16,}/g

/** Removes keys, webhook secrets, tokens and JWEs from anywhere in a text. */
export function redactSecrets(text: string): string {
  return text.replace(SECRETS, MASK)
}

/** Text that PostgreSQL accepts, of bounded length, and with no secret. */
export function truncateText(text: string, maxLength: number): string {
  const safe = redactSecrets(text.slice(0, maxLength + 100))
  return (safe.length > maxLength ? `${safe.slice(0, maxLength)}…` : safe).replace(
    /[\0\p{Surrogate}]/gu,
    '\ufffd',
  )
}

/** A small copy of an input or an output, whatever its size. */
export function maskBody(body: unknown): unknown {
  let budget = LIMITS.values

  function copy(value: unknown, name: string, depth: number): unknown {
    if (value === null || value === undefined || typeof value === 'boolean') return value ?? null
    if (--budget < 0 || depth > LIMITS.depth) return '…'
    if (typeof value !== 'object') {
      if (!UNMASKED_FIELDS.has(name) && !UNMASKED_SUFFIXES.test(name)) return MASK
      if (typeof value !== 'string') return Number(value)
      const text = truncateText(value, LIMITS.characters)
      return (FIELDS_WITH_SPACES.test(name) ? text.includes('@') : FREE_TEXT.test(text)) ? MASK : text
    }
    if (Array.isArray(value)) {
      const first = value.slice(0, LIMITS.elements).map((each) => copy(each, name, depth + 1))
      return value.length > first.length ? [...first, `… ${value.length - first.length} more`] : first
    }
    if (value instanceof Blob) return `A file of ${value.size} bytes`
    const members = value instanceof FormData ? [...value] : Object.entries(value)
    return Object.fromEntries(
      members
        .filter(([key, each]) => each !== undefined && !OMITTED_FIELDS.has(key))
        .slice(0, LIMITS.members)
        .map(([key, each]) => [truncateText(key, LIMITS.characters), copy(each, key, depth + 1)]),
    )
  }

  return copy(body, '', 0)
}

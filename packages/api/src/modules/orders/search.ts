import type { Prisma, Queryable } from '@waybill/db'
import { type Caller, hasScope } from '../../platform/auth/caller.ts'
import { toContainsFilter } from '../../platform/lists/paginate.ts'
import { foldForSearch, toSubstringFilter } from '../../platform/lists/search.ts'

/** Fewer digits, once a prefix is taken off, would be a part of many other numbers. */
const MIN_NATIONAL_DIGITS = 7

/** An order matches `q` if it passes any of these. */
export async function toSearchFilters(
  db: Queryable,
  q: string,
  caller: Caller,
): Promise<Prisma.OrderWhereInput[]> {
  const folded = await foldForSearch(db, q)
  const number = /^#?(\d{1,9})$/.exec(folded)?.[1]
  // A label prints its tracking number in groups.
  const trackingNumbers = [...new Set([q, folded, folded.replaceAll(' ', '')])]
  // A search would give away what the mask hides.
  const personal = hasScope(caller, 'pii:read') ? new Set([folded, ...listPhoneDigits(folded)]) : []
  return [
    { id: folded },
    ...(number ? [{ number: Number(number) }] : []),
    { searchText: toSubstringFilter(folded) },
    ...[...personal].map((text) => ({ piiSearchText: toSubstringFilter(text) })),
    // Digits have to be the whole SKU, or an order's number would bring up every SKU that has it inside.
    { items: { some: { sku: { searchId: /^\d+$/.test(folded) ? folded : toSubstringFilter(folded) } } } },
    {
      shipments: {
        some: { OR: trackingNumbers.map((text) => ({ trackingNumber: toContainsFilter(text) })) },
      },
    },
  ]
}

/** The digits of what looks like a phone number, also without its country code or trunk zero, which the order may lack. */
function listPhoneDigits(text: string): string[] {
  if (!/^\(?\+?[\d ()./-]+$/.test(text)) return []
  const toDigits = (part: string): string => part.replace(/\D/g, '')
  const national = [text, text.replace(/^\(?(\+|00)\d{1,3}(?=\D)/, '')]
    .map((part) => toDigits(part).replace(/^0+/, ''))
    .filter((digits) => digits.length >= MIN_NATIONAL_DIGITS)
  return [toDigits(text), ...national].filter(Boolean)
}

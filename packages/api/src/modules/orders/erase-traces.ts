// Recognises a buyer in text that is not tied to their order, such as a file's name or a row that failed to import.
import type { LockedOrder } from './lock.ts'
import type { Address } from './schemas/order.ts'

export interface BuyerTraces {
  /** Whether the text has the buyer's name, email, phone or street, in any letter case, accents or punctuation. */
  appearIn: (text: string) => boolean
  /** Whether the text is one of the order's other values, such as its note. Other buyers may have the same. */
  includeValue: (text: string) => boolean
}

/** Messages and previews cut long values short, so only their start is compared. */
const COMPARED_LENGTH = 30
/** A shorter value, such as "Li" or "7", would be found in what belongs to others. */
const MIN_LENGTH = 4

/** Chinese and Japanese have no spaces, so each of their characters counts as a word. */
const IDEOGRAPH = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]`
const LETTER = String.raw`(?:(?!${IDEOGRAPH})[\p{L}\p{N}])`
const WORDS = new RegExp(`${IDEOGRAPH}|${LETTER}+`, 'gu')
const GAP = String.raw`[^\p{L}\p{N}]*`

export function findBuyerTraces(
  order: Pick<LockedOrder, 'id' | 'email' | 'customerId' | 'note' | 'shippingAddress'>,
): BuyerTraces {
  const { name, phone, address1, address2 } = (order.shippingAddress ?? {}) as Partial<Address>
  const digits = phone?.match(/\d/g) ?? []
  const patterns = [
    ...[order.id, order.email, name, address1].flatMap((value) => (value ? toPattern(value) : [])),
    // Without its country code or trunk prefix, which one source writes and another does not.
    ...(digits.length >= 7 ? [String.raw`${digits.slice(-9).join('[ ()./-]{0,2}')}(?!\d)`] : []),
  ]
  const pattern = new RegExp(patterns.join('|'), 'u')
  const values = [order.customerId, order.note, address2].flatMap((value) =>
    value && value.length >= MIN_LENGTH ? toComparable(value) : [],
  )
  return {
    appearIn: (text) => pattern.test(fold(text)),
    includeValue: (text) => values.includes(toComparable(text)),
  }
}

function toPattern(value: string): string[] {
  const folded = fold(value).trim()
  const words = folded.slice(0, COMPARED_LENGTH).match(WORDS) ?? []
  const hasIdeographs = new RegExp(IDEOGRAPH, 'u').test(folded)
  if (words.join('').length < (hasIdeographs ? 2 : MIN_LENGTH)) return []
  const end = folded.length > COMPARED_LENGTH ? '' : `(?!${LETTER})`
  return [hasIdeographs ? words.join(GAP) : `(?<!${LETTER})${words.join(GAP)}${end}`]
}

function toComparable(text: string): string {
  return fold(text).trim().slice(0, COMPARED_LENGTH)
}

function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
}

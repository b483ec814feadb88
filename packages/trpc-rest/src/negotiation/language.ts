import Negotiator from 'negotiator'
import { memoizeByHeader } from './memoize.ts'

/**
 * Returns the offered language that best matches `Accept-Language`, or else the first. A match on the primary subtag
 * counts, so `zh` and `zh-Hans` get `zh-CN`, and `en-GB` gets `en`.
 */
export function negotiateLanguage<TLanguage extends string>(
  header: string | null | undefined,
  offered: readonly TLanguage[],
): TLanguage {
  const [fallback] = offered
  if (fallback === undefined) throw new RangeError('At least one language must be offered.')
  if (!header) return fallback

  const negotiator = new Negotiator({ headers: { 'accept-language': header } })
  for (const wanted of negotiator.languages().map((tag) => tag.toLowerCase())) {
    const match =
      wanted === '*'
        ? negotiator.language(offered)
        : (offered.find((tag) => tag.toLowerCase() === wanted) ??
          offered.find((tag) => getPrimarySubtag(tag) === getPrimarySubtag(wanted)))
    if (match) return match as TLanguage
  }
  return fallback
}

export function createLanguageNegotiator(offered: readonly string[]): (header: string | undefined) => string {
  const choose = memoizeByHeader((header) => negotiateLanguage(header, offered))
  return (header) => choose(header ?? '')
}

function getPrimarySubtag(tag: string): string {
  return tag.toLowerCase().replace(/-.*/, '')
}

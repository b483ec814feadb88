import { appendHeader, type ResponseHeaders } from '../http/headers.ts'
import { formatLink, setQueryParameter } from '../http/links.ts'
import type { ListOutput } from '../meta.ts'
import type { RequestState } from '../request/request-state.ts'

/**
 * Sets `Link` (RFC 8288) and `X-Total-Count`. The procedure does not see reserved parameters such as `fields`, so they
 * are added to its links here to keep the next page in the same format.
 */
export function addPaginationLinks(
  { reservedParameters, settings }: RequestState,
  list: ListOutput,
  headers: ResponseHeaders,
): ListOutput {
  const addReservedParameters = (url: string): string =>
    Object.entries(reservedParameters ?? {}).reduce(
      (link, [name, value]) => setQueryParameter(link, name, value),
      url,
    )
  const self = addReservedParameters(list.links.self)
  const next = list.links.next && addReservedParameters(list.links.next)
  const relations: Record<string, string | null> = { self, next }

  const { number, total, totalPages } = list.page
  if (typeof number === 'number') {
    const buildPageUrl = (page: number): string =>
      setQueryParameter(self, settings.envelope?.pageParameter ?? 'page', String(page))
    relations.first = buildPageUrl(1)
    if (number > 1) relations.prev = buildPageUrl(number - 1)
    if (totalPages) relations.last = buildPageUrl(totalPages)
  }
  if (typeof total === 'number') headers['x-total-count'] = String(total)
  for (const [relation, url] of Object.entries(relations)) {
    if (url) appendHeader(headers, 'link', formatLink(url, relation))
  }
  return reservedParameters ? { ...list, links: { ...list.links, self, next } } : list
}

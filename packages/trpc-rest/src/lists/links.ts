import type { Exchange } from '../core/exchange.ts'
import { appendHeader } from '../core/headers.ts'
import type { AnswerHeaders } from '../core/host.ts'
import type { ListOutput } from '../meta.ts'

/**
 * Sets `Link` (RFC 8288) and `X-Total-Count`. The procedure never saw `fields` and the adapter's other parameters,
 * so they are put into its links here, and the next page looks like this one.
 */
export function linkList(
  { ownParameters, settings }: Exchange,
  list: ListOutput,
  headers: AnswerHeaders,
): ListOutput {
  const carry = (url: string): string =>
    Object.entries(ownParameters ?? {}).reduce((link, [name, value]) => withParameter(link, name, value), url)
  const self = carry(list.links.self)
  const next = list.links.next && carry(list.links.next)
  const relations: Record<string, string | null> = { self, next }

  const { number, total, totalPages } = list.page
  if (typeof number === 'number') {
    const pageAt = (page: number): string =>
      withParameter(self, settings.envelope?.pageParameter ?? 'page', String(page))
    relations.first = pageAt(1)
    if (number > 1) relations.prev = pageAt(number - 1)
    if (totalPages) relations.last = pageAt(totalPages)
  }
  if (typeof total === 'number') headers['x-total-count'] = String(total)
  for (const [relation, url] of Object.entries(relations)) {
    if (url) appendHeader(headers, 'link', linkValue(url, relation))
  }
  return ownParameters ? { ...list, links: { ...list.links, self, next } } : list
}

export function linkValue(url: string, relation: string): string {
  return `<${url.replace(/[^!-;=?-~]+/gu, encodeURIComponent)}>; rel="${relation}"`
}

/** Sets one query parameter, and leaves the rest of the URL as it was written. */
export function withParameter(url: string, name: string, value: string): string {
  const mark = url.indexOf('?')
  const key = encodeURIComponent(name)
  const others =
    mark < 0
      ? []
      : url
          .slice(mark + 1)
          .split('&')
          .filter((pair) => pair !== '' && pair.split('=')[0] !== key)
  return `${mark < 0 ? url : url.slice(0, mark)}?${[...others, `${key}=${encodeURIComponent(value)}`].join('&')}`
}

import { createLazyPromise } from './lazy-promise.ts'

export interface Page {
  data: unknown[]
  links: { next: string | null }
}

/** `await` it for one page, or `for await` over it for every entry from there on. */
export interface List<TPage extends Page> extends Promise<TPage>, AsyncIterable<TPage['data'][number]> {
  pages(): AsyncIterable<TPage>
  /** Every entry, in memory. */
  all(): Promise<TPage['data']>
}

/** `fetchPage` receives the next page's query string, or nothing for the first page. */
export function createList(fetchPage: (search?: string) => Promise<Page>): List<Page> {
  const first = createLazyPromise(() => fetchPage())

  async function* pages(): AsyncGenerator<Page> {
    let page = await first
    yield page
    while (page.links.next) {
      // Use only the link's query, so that the API key is never sent to another host or path.
      page = await fetchPage(page.links.next.slice(page.links.next.indexOf('?')))
      yield page
    }
  }

  async function* entries(): AsyncGenerator<unknown> {
    for await (const { data } of pages()) yield* data
  }

  async function all(): Promise<unknown[]> {
    const found = []
    for await (const { data } of pages()) found.push(...data)
    return found
  }

  return Object.assign(first, { pages, all, [Symbol.asyncIterator]: entries })
}

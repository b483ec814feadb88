import { z } from 'zod'
import { route } from './serve.ts'

/** Three rows, one to a page, by cursor or by number. */
export const list = route('GET', '/rows', { list: true })
  .input(z.strictObject({ page: z.int().optional(), cursor: z.string().optional() }))
  .query(({ input: { page } }) => ({
    data: [{ id: 'a', name: 'A' }],
    page: { size: 1, nextCursor: page ? null : 'b', ...(page && { number: page, total: 3, totalPages: 3 }) },
    links: page
      ? { self: `/rows?q=订&page=${page}`, next: page < 3 ? `/rows?page=${page + 1}` : null }
      : { self: '/rows', next: '/rows?cursor=b' },
  }))

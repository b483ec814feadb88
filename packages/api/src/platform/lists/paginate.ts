import { msg } from '@waybill/i18n'
import type { ListOutput } from '@waybill/trpc-rest'
import { createValidationError } from '../errors/validation.ts'
import { encodeCursor, toCursorFilter } from './cursor.ts'
import { DEFAULT_PAGE_SIZE, type ListParameters, type Sorting } from './schemas.ts'
import { toSubstringFilter } from './search.ts'
import { parseSortKeys } from './sort.ts'

interface PageQuery<Field extends string, Where> {
  where: Where
  orderBy: Partial<Record<Field, 'asc' | 'desc'>>[]
  skip: number
  take: number
}

interface Collection<Field extends string, Where, Row, Item> {
  /** The list's REST path. */
  path: string
  sorting: Sorting<Field>
  where: Where
  /** The IDs that `where` is narrowed to. Without a `size`, the page has room for them all. */
  requestedIds?: readonly string[] | undefined
  count: (filter: { where: Where }) => Promise<number>
  find: (query: PageQuery<Field, Where>) => Promise<Row[]>
  present: (row: Row) => Item
}

/** One page, by cursor or by number. `input` holds the list's filters too, which its links repeat. */
export async function paginate<Field extends string, Where, Row extends Record<Field, unknown>, Item>(
  input: ListParameters,
  { path, sorting, where, requestedIds, count, find, present }: Collection<Field, Where, Row, Item>,
): Promise<ListOutput<Item>> {
  const { size = requestedIds?.length ?? DEFAULT_PAGE_SIZE, cursor, page: number } = input
  if (cursor !== undefined && number !== undefined) {
    const detail = msg('Give a cursor or a page, not both.', 'cursor 与 page 只能二选一。')
    throw createValidationError({ path: ['cursor'], detail })
  }

  const keys = parseSortKeys(sorting, input)
  const found = await find({
    where: cursor === undefined ? where : ({ AND: [where, toCursorFilter(cursor, keys)] } as Where),
    orderBy: keys.map(({ field, direction }) => ({ [field]: direction }) as Record<Field, typeof direction>),
    skip: ((number ?? 1) - 1) * size,
    // One more than asked for tells whether there is a next page.
    take: size + 1,
  })
  const rows = found.slice(0, size)
  const last = rows.at(-1)
  const nextCursor = last && found.length > size ? encodeCursor(last, keys) : null
  const next = number === undefined ? { cursor: nextCursor } : { page: number + 1 }
  const total = number === undefined ? undefined : await count({ where })

  return {
    data: rows.map(present),
    page: {
      size,
      nextCursor,
      ...(total !== undefined && { number, total, totalPages: Math.ceil(total / size) }),
    },
    links: {
      self: formatPageLink(path, input),
      next: nextCursor && formatPageLink(path, { ...input, ...next }),
    },
  }
}

function formatPageLink(path: string, input: object): string {
  const query = new URLSearchParams()
  for (const [name, value] of Object.entries(input)) {
    // A list repeats its parameter, since a SKU may hold a comma.
    for (const each of [value ?? []].flat()) query.append(name, String(each))
  }
  return query.size > 0 ? `${path}?${query.toString()}` : path
}

/** A filter for text that holds `q`, in any case that the database's locale knows. See also search.ts. */
export function toContainsFilter(q: string): { contains: string; mode: 'insensitive' } {
  return { ...toSubstringFilter(q), mode: 'insensitive' }
}

/** A filter for rows where any of the fields holds `q`; without `q`, for all rows. */
export function toSearchFilter<Field extends string>(
  q: string | undefined,
  ...fields: Field[]
): { OR?: Partial<Record<Field, ReturnType<typeof toContainsFilter>>>[] } {
  if (!q) return {}
  return {
    OR: fields.map(
      (field) => ({ [field]: toContainsFilter(q) }) as Record<Field, ReturnType<typeof toContainsFilter>>,
    ),
  }
}

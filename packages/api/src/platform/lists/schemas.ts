import { z } from 'zod'
import { text } from '../values/text.ts'

/** How the values of a field are written into a cursor. A list is an enum's values, in their order. */
export type SortKind = 'time' | 'integer' | 'decimal' | 'text' | readonly string[]

/** How a collection can be sorted. None of its fields may be null. */
export interface Sorting<Field extends string> {
  fields: Record<Field, SortKind>
  /** In the form of the `sort` parameter. */
  defaultSort: string
  /** A unique field that ends every sort, so that rows with equal values have a stable order. */
  tieBreaker: NoInfer<Field>
}

export const newestFirst: Sorting<'createdAt' | 'id'> = {
  fields: { createdAt: 'time', id: 'text' },
  defaultSort: '-createdAt',
  tieBreaker: 'id',
}

export const DEFAULT_PAGE_SIZE = 20
export const MAX_PAGE_SIZE = 100
export const MAX_IDS_IN_FILTER = 10_000

const size = z.int().min(1).max(MAX_PAGE_SIZE)

const paging = {
  size: size.default(DEFAULT_PAGE_SIZE).describe('How many to return.'),
  cursor: text(4000).optional().describe('Continue from here: `page.nextCursor` of the previous response.'),
  page: z
    .int()
    .min(1)
    .max(1_000_000)
    .optional()
    .describe('Page by number, with totals, in place of a cursor.'),
  order: z.enum(['asc', 'desc']).optional().describe('The direction of the sort fields that have no `-`.'),
  sort: text(200).optional(),
  q: text(200).optional(),
}

/** The parameters that every list takes. `searches` says what `q` looks at. */
export function listParameters(sorting: Sorting<string>, searches: string): typeof paging {
  const fields = Object.keys(sorting.fields).map((field) => `\`${field}\``)
  return {
    ...paging,
    sort: paging.sort
      .describe(`Comma-separated fields, with \`-\` for descending: ${fields.join(', ')}.`)
      .meta({ examples: [sorting.defaultSort] }),
    q: paging.q.describe(`Searches ${searches}.`),
  }
}

/** The `size` parameter of a list that has an `idFilter`. */
export const sizeOrAllIds = size
  .optional()
  .describe(`How many to return. By default ${DEFAULT_PAGE_SIZE}, or all that were asked for by ID.`)

/** A filter by IDs, which reads many entries in one call. `entries` is their name in the plural. */
export function idFilter(id: z.ZodString, entries: string): z.ZodOptional<z.ZodArray<z.ZodString>> {
  return z
    .array(id)
    .min(1)
    .max(MAX_IDS_IN_FILTER)
    .optional()
    .describe(`Only these ${entries}, in one page unless \`size\` is given. Unknown ones are left out.`)
}

export type ListParameters = Partial<z.output<z.ZodObject<typeof paging>>>

const page = z
  .object({
    size: z
      .int()
      .describe('The size that was asked for.')
      .meta({ examples: [20] }),
    nextCursor: z
      .string()
      .nullable()
      .describe('Null on the last page.')
      .meta({ examples: [null] }),
    number: z.int().optional().describe("This page's number, when paging by number."),
    total: z.int().optional().describe('How many match, when paging by number.'),
    totalPages: z.int().optional().describe('How many pages there are, when paging by number.'),
  })
  .meta({ id: 'Page', description: 'Where this page lies in the list.' })

const links = z
  .object({
    self: z.string().describe('This page.'),
    next: z
      .string()
      .nullable()
      .describe('The next page, or null on the last.')
      .meta({ examples: [null] }),
  })
  .meta({ id: 'PageLinks', description: 'Paths to follow.' })

export function listOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ data: z.ZodArray<Item>; page: typeof page; links: typeof links }> {
  return z.object({ data: z.array(item).describe('The entries of this page.'), page, links })
}

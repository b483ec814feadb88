import { initTRPC, TRPCError } from '@trpc/server'
import type { RestMeta } from '@waybill/trpc-rest'
import { z } from 'zod'

const details = z.strictObject({
  title: z
    .string()
    .min(1)
    .meta({ examples: ['Middlemarch'] }),
  author: z
    .string()
    .min(1)
    .meta({ examples: ['George Eliot'] }),
  finished: z.boolean().describe('Whether it has been read to the end.'),
})

const id = z.int().positive().describe('The number of the book.')
const book = z.object({ id, ...details.shape, version: z.int(), updatedAt: z.date() }).meta({ id: 'Book' })

type Book = z.infer<typeof book>

export interface Shelf {
  books: Map<number, Book>
  lastId: number
}

const t = initTRPC.meta<RestMeta>().context<{ shelf: Shelf }>().create()

function find(shelf: Shelf, id: number): Book {
  const found = shelf.books.get(id)
  if (!found) throw new TRPCError({ code: 'NOT_FOUND', message: `There is no book ${id}.` })
  return found
}

function save(shelf: Shelf, draft: Omit<Book, 'updatedAt'>): Book {
  const saved = { ...draft, version: draft.version + 1, updatedAt: new Date() }
  shelf.books.set(saved.id, saved)
  return saved
}

export const router = t.router({
  list: t.procedure
    .meta({ openapi: { method: 'GET', path: '/books', summary: 'List the books' } })
    .input(z.object({ finished: z.boolean().optional() }))
    .output(z.array(book))
    .query(({ ctx, input }) =>
      [...ctx.shelf.books.values()].filter(({ finished }) => finished === (input.finished ?? finished)),
    ),

  add: t.procedure
    .meta({
      openapi: {
        method: 'POST',
        path: '/books',
        summary: 'Add a book',
        successStatus: 201,
        location: '/books/{id}',
      },
    })
    .input(details.extend({ finished: details.shape.finished.default(false) }))
    .output(book)
    .mutation(({ ctx, input }) => save(ctx.shelf, { id: ++ctx.shelf.lastId, ...input, version: 0 })),

  get: t.procedure
    .meta({
      openapi: {
        method: 'GET',
        path: '/books/{id}',
        summary: 'Get a book',
        versionField: 'version',
        lastModified: 'updatedAt',
      },
    })
    .input(z.object({ id }))
    .output(book)
    .query(({ ctx, input }) => find(ctx.shelf, input.id)),

  change: t.procedure
    .meta({
      openapi: { method: 'PATCH', path: '/books/{id}', summary: 'Change a book', versionField: 'version' },
    })
    .input(details.partial().extend({ id, version: z.int().optional() }))
    .output(book)
    .mutation(({ ctx, input: { version, ...changes } }) => {
      const current = find(ctx.shelf, changes.id)
      // `version` is the ETag that the caller sent in If-Match.
      if (version !== undefined && version !== current.version) {
        throw new TRPCError({ code: 'PRECONDITION_FAILED', message: 'The book has changed.' })
      }
      return save(ctx.shelf, { ...current, ...changes })
    }),

  remove: t.procedure
    .meta({ openapi: { method: 'DELETE', path: '/books/{id}', summary: 'Remove a book' } })
    .input(z.object({ id }))
    .output(z.void())
    .mutation(({ ctx, input }) => void ctx.shelf.books.delete(input.id)),
})

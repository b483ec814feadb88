import { initTRPC, TRPCError, tracked } from '@trpc/server'
import { z } from 'zod'
import type { RestMeta, RouteMeta } from '../../index.ts'
import { zhCN } from '../../locales/zh-CN.ts'

const t = initTRPC.meta<RestMeta & { scope?: string }>().create()

function route(method: RouteMeta['method'], path: RouteMeta['path'], more: Partial<RouteMeta> = {}) {
  return t.procedure.meta({ scope: 'art', openapi: { method, path, summary: path, tags: ['Art'], ...more } })
}

const artist = z
  .object({ name: z.string().meta({ examples: ['Vermeer'] }), born: z.date().nullable() })
  .meta({ id: 'Artist' })

const details = z.strictObject({
  title: z
    .string()
    .min(1)
    .describe('As on the label.')
    .meta({ examples: ['The Milkmaid'] }),
  artist,
  price: z.bigint().meta({ examples: [1200n] }),
})

const id = z
  .string()
  .regex(/^p\d+$/)
  .describe('The ID of a painting.')
  .meta({ examples: ['p1'] })
const painting = z
  .object({ id, ...details.shape, version: z.int(), updatedAt: z.date() })
  .meta({ id: 'Painting' })

const room = z.object({
  name: z.string(),
  get rooms() {
    return z.array(room)
  },
})

const milkmaid = {
  id: 'p1',
  title: 'The Milkmaid',
  artist: { name: 'Vermeer', born: null },
  price: 1200n,
  version: 3,
  updatedAt: new Date('2026-01-01'),
}

/** A router that uses every kind of input and response. */
export const gallery = t.router({
  list: route('GET', '/paintings', { list: true })
    .input(
      z.strictObject({
        size: z.int().min(1).max(100).default(20),
        styles: z.array(z.enum(['baroque', 'modern'])).optional(),
        price: z.object({ min: z.number() }).optional(),
      }),
    )
    .output(
      z.object({
        data: z.array(painting),
        page: z.object({ size: z.int(), nextCursor: z.string().nullable(), total: z.int() }),
        links: z.object({ self: z.string(), next: z.string().nullable() }),
      }),
    )
    .query(({ input }) => ({
      data: [milkmaid],
      page: { size: input.size, nextCursor: null, total: 1 },
      links: { self: '/paintings', next: null },
    })),

  add: route('POST', '/paintings', { successStatus: 201, location: '/paintings/{id}' })
    .input(details.meta({ id: 'NewPainting' }))
    .output(painting)
    .mutation(({ input }) => ({ ...milkmaid, ...input })),

  get: route('GET', '/paintings/{id}', { versionField: 'version', lastModified: 'updatedAt', protect: false })
    .input(z.object({ id }))
    .output(painting)
    .query(({ input }) => {
      if (input.id === 'p0') throw new Error('The vault is locked.')
      if (input.id !== 'p1') throw new TRPCError({ code: 'NOT_FOUND' })
      return milkmaid
    }),

  change: route('PATCH', '/paintings/{id}', { versionField: 'version' })
    .input(details.partial().extend({ id, version: z.int().optional() }))
    .output(painting)
    .mutation(() => milkmaid),

  remove: route('DELETE', '/paintings/{paintingId}')
    .input(z.object({ paintingId: id }))
    .output(z.void())
    .mutation(() => undefined),

  photo: route('GET', '/paintings/{id}/photo')
    .input(z.object({ id }))
    .output(z.file().mime('image/png'))
    .query(() => new File(['0123456789'], 'photo.png', { type: 'image/png' })),

  upload: route('PUT', '/paintings/{id}/photo', { rawBody: 'photo' })
    .input(
      z.object({ id, photo: z.file().mime(['image/png', 'image/jpeg']), caption: z.string().optional() }),
    )
    .output(z.object({ size: z.int() }))
    .mutation(({ input }) => ({ size: input.photo.size })),

  appraise: route('POST', '/appraisals', { successStatus: 202, retryAfter: 5 })
    .input(z.object({ scan: z.file(), notes: z.object({ urgent: z.boolean() }).optional() }))
    .output(z.void())
    .mutation(() => undefined),

  plan: route('PUT', '/plan')
    .input(room)
    .output(room)
    .mutation(({ input }) => input),

  onLoan: route('GET', '/loan', {
    lifecycle: { deprecatedAt: '2026-01-01', sunsetAt: '2999-01-01', successor: '/paintings' },
  })
    .output(painting.optional())
    .query(() => undefined),

  catalogue: route('GET', '/catalogue', { lifecycle: { retired: true } }).query(() => []),

  visitors: route('GET', '/visitors')
    .input(z.object({ lastEventId: z.string().optional() }))
    .subscription(async function* () {
      yield tracked('1', { count: 1 })
    }),
})

export const features = {
  index: true,
  fields: true,
  pretty: true,
  envelope: true,
  formats: ['xml', 'csv'],
  languages: { 'zh-CN': zhCN },
  limits: { body: 2048 },
} as const

export const documentOptions = {
  title: 'Gallery',
  version: '1.0.0',
  baseUrl: '/api',
  license: { name: 'MIT', identifier: 'MIT' },
  tags: [{ name: 'Art', description: 'Paintings and where they hang.' }],
  securitySchemes: { key: { type: 'http', scheme: 'bearer' } },
} as const

import { initTRPC, tracked, TRPCError } from '@trpc/server'
import { z } from 'zod'
import { RangedFile, type RestMeta, type RestOptions, type RouteMeta } from '../../src/index.ts'
import { zhCN } from '../../src/locales/zh-CN.ts'

const t = initTRPC.meta<RestMeta>().create()

function route(method: RouteMeta['method'], path: RouteMeta['path'], more: Partial<RouteMeta> = {}) {
  return t.procedure.meta({ openapi: { method, path, ...more } })
}

/** JSON that shows the types which JSON would hide. */
export function tagTypes(value: unknown): unknown {
  if (typeof value === 'bigint') return { bigint: String(value) }
  if (value instanceof Date) return { date: value.toISOString() }
  if (Array.isArray(value)) return value.map(tagTypes)
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, tagTypes(inner)]))
}

function createEchoRoutes(path: RouteMeta['path'], schema: z.ZodType) {
  const resolver = ({ input }: { input: unknown }) => ({ input: tagTypes(input) })
  return {
    get: route('GET', path).input(schema).query(resolver),
    post: route('POST', path).input(schema).mutation(resolver),
    delete: route('DELETE', path).input(schema).mutation(resolver),
  }
}

const tree = z.object({
  size: z.number(),
  at: z.date().optional(),
  get children() {
    return z.array(tree).optional()
  },
})

const kinds = z
  .object({
    b: z.boolean(),
    n: z.number(),
    s: z.string(),
    t: z.array(z.string()),
    numbers: z.array(z.number()),
    letters: z.array(z.enum(['A', 'B'])),
    filter: z.object({ min: z.number(), tags: z.array(z.string()).optional() }),
    lines: z.array(z.object({ sku: z.string(), quantity: z.number() })),
    at: z.date(),
    big: z.bigint(),
    level: z.literal([1, 2]),
    colour: z.enum({ Red: 1, Green: 2 }),
    anything: z.any(),
  })
  .partial()

const note = z.object({ id: z.string(), text: z.string(), version: z.number(), updatedAt: z.string() })
const buildNote = (id: string, version = 3) => ({
  id,
  text: 'hello',
  version,
  updatedAt: '2026-01-02T03:04:05.678Z',
})
const waits = new Map<string, 'waiting' | 'aborted'>()

function waitForAbort(name: string, signal: AbortSignal | undefined) {
  waits.set(name, 'waiting')
  return new Promise<void>((resolve) => {
    signal?.addEventListener('abort', () => {
      waits.set(name, 'aborted')
      resolve()
    })
  })
}

export const router = t.router({
  kinds: createEchoRoutes('/kinds', kinds),
  required: createEchoRoutes('/required', z.object({ n: z.number() })),
  defaulted: createEchoRoutes('/defaulted', z.object({ t: z.array(z.string()).default(['x']) })),
  union: createEchoRoutes(
    '/union',
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('count'), value: z.number() }),
      z.object({ kind: z.literal('code'), value: z.string() }),
    ]),
  ),
  intersection: createEchoRoutes(
    '/intersection',
    z.object({ n: z.number() }).and(z.object({ b: z.boolean() })),
  ),
  optional: createEchoRoutes('/optional', z.object({ n: z.number() }).optional()),
  refined: createEchoRoutes(
    '/refined',
    z.object({ n: z.number() }).refine(({ n }) => n > 0),
  ),
  transformed: createEchoRoutes(
    '/transformed',
    z.object({ n: z.number() }).transform(({ n }) => ({ doubled: n * 2 })),
  ),
  preprocessed: createEchoRoutes(
    '/preprocessed',
    z.preprocess((value) => value, z.object({ n: z.number() })),
  ),
  recursive: createEchoRoutes('/recursive', tree),
  several: route('GET', '/several/{id}')
    .input(z.object({ id: z.number() }))
    .input(z.object({ b: z.boolean() }))
    .query(({ input }) => ({ input })),
  user: createEchoRoutes('/u/{id}', z.object({ id: z.string(), name: z.string().optional() })),
  me: route('GET', '/u/me').query(() => 'me'),
  ping: route('POST', '/ping').mutation(() => undefined),
  bigint: route('GET', '/bigint').query(() => ({ big: 2n ** 64n })),
  polluted: route('GET', '/polluted').query(() => 'polluted' in {} || 'polluted' in Object),
  throws: route('GET', '/throws').query(() => {
    throw new Error('password is x')
  }),
  conflict: route('GET', '/conflict').query(() => {
    throw new TRPCError({ code: 'CONFLICT', message: 'Taken.' })
  }),
  badOutput: route('GET', '/bad-output')
    .output(z.object({ n: z.number().max(1) }))
    .query(() => ({ n: 2 })),
  large: route('GET', '/large').query(() => ({ text: '订单'.repeat(2000) })),
  wait: route('GET', '/wait/{name}')
    .input(z.object({ name: z.string() }))
    .query(({ input, signal }) => waitForAbort(input.name, signal)),
  waitAfterBody: route('POST', '/wait')
    .input(z.object({ name: z.string() }))
    .mutation(({ input, signal }) => waitForAbort(input.name, signal)),
  waits: route('GET', '/waits').query(() => Object.fromEntries(waits)),
  upload: route('POST', '/upload', { rawBody: 'file', bodyLimit: 4 * 2 ** 20 })
    .input(z.object({ file: z.file(), n: z.number().optional() }))
    .output(z.file())
    .mutation(({ input }) => input.file),
  download: route('GET', '/download')
    .output(z.instanceof(RangedFile))
    .query(
      () =>
        new RangedFile({
          name: 'digits.txt',
          type: 'text/plain',
          size: 10,
          version: '1',
          async *read(start, end) {
            yield new TextEncoder().encode('0123456789'.slice(start, end))
          },
        }),
    ),
  count: route('GET', '/count')
    .input(z.object({ lastEventId: z.number().default(0) }))
    .subscription(async function* ({ input }) {
      for (let n = input.lastEventId + 1; n <= 2; n++) yield tracked(String(n), { n })
    }),
  listen: route('GET', '/listen/{name}')
    .input(z.object({ name: z.string() }))
    .subscription(async function* ({ input, signal }) {
      yield 'ready'
      await waitForAbort(input.name, signal)
    }),
  notes: {
    list: route('GET', '/notes', { list: true }).query(() => ({
      data: [buildNote('a')],
      page: { size: 1, nextCursor: 'b', total: 2 },
      links: { self: '/full/notes', next: '/full/notes?cursor=b' },
    })),
    create: route('POST', '/notes', { successStatus: 201, location: '/notes/{id}' })
      .output(note)
      .mutation(() => buildNote('a b')),
    get: route('GET', '/notes/{id}', {
      versionField: 'version',
      lastModified: 'updatedAt',
      cacheControl: 'private, no-cache',
      movedFrom: ['/memos/{id}'],
    })
      .input(z.object({ id: z.string() }))
      .output(note)
      .query(({ input }) => buildNote(input.id)),
    update: route('PATCH', '/notes/{id}', { versionField: 'version' })
      .input(z.object({ id: z.string(), version: z.number().optional() }))
      .output(note)
      .mutation(({ input: { id, version = 3 } }) => {
        if (version !== 3) throw new TRPCError({ code: 'PRECONDITION_FAILED' })
        return buildNote(id, 4)
      }),
  },
})

/** Every host serves the router twice: with nothing but defaults, and with the options on. */
export const plain = { router, basePath: '/api' } satisfies RestOptions<typeof router>
export const full = {
  router,
  basePath: '/full',
  languages: { 'zh-CN': zhCN },
  cors: { origins: ['https://app.example'] },
  index: true,
  fields: true,
  pretty: true,
  envelope: true,
  formats: ['xml', 'csv'],
  methodOverride: true,
  versions: {
    path: true,
    default: 'v2',
    list: { v0: { retired: true }, v1: { deprecatedAt: '2026-01-01', successor: 'v2' }, v2: {} },
  },
} satisfies RestOptions<typeof router>

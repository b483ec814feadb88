import { expect, it } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { parseUrlEncoded } from '../bodies/url-encoded.ts'
import { getShape } from '../shapes/from-zod.ts'
import { coerceFields } from './coerce-text.ts'
import { nestEntries } from './nest-entries.ts'

function read(field: z.core.$ZodType, query: string) {
  const schema = z.object({ v: field })
  const fields = nestEntries(parseUrlEncoded(query)!, new Set(), 32)
  return schema.safeParse(coerceFields(fields, getShape(schema, 'input'), 32))
}

const endless = (): z.ZodType => z.object({ n: z.number(), next: z.lazy(endless).optional() })

it.each<[string, z.core.$ZodType, string, unknown]>([
  ['a nullable number', z.number().nullable(), 'v=null', null],
  ['an empty nullable number', z.number().nullable(), 'v=', null],
  ['a nullable string', z.string().nullable(), 'v=null', 'null'],
  ['an empty number with a default', z.number().default(20), 'v=', 20],
  ['an empty optional date string', z.iso.date().optional(), 'v=', undefined],
  ['a string or a number', z.union([z.number(), z.string()]), 'v=007', '007'],
  ['a formatted string or a number', z.union([z.iso.date(), z.number()]), 'v=7', 7],
  ['a word or a number', z.union([z.literal('all'), z.number()]), 'v=7', 7],
  ['one or many', z.union([z.number(), z.array(z.number())]), 'v=1,2', [1, 2]],
  ['a literal boolean', z.literal(false), 'v=False', false],
  ['z.coerce.boolean', z.coerce.boolean(), 'v=false', false],
  ['z.stringbool', z.stringbool(), 'v=no', false],
  ['a string piped to a number', z.string().transform(Number).pipe(z.number()), 'v=0x10', 16],
  ['a preprocess that reads the text', z.preprocess((v) => v === '1', z.boolean()), 'v=1', true],
  [
    'a preprocess that splits',
    z.preprocess((v) => String(v).split('|'), z.array(z.string())),
    'v=a|b',
    ['a', 'b'],
  ],
  ['a preprocess that leaves the text', z.preprocess((v) => (v === '-' ? 0 : v), z.number()), 'v=5', 5],
  ['a tuple', z.tuple([z.number(), z.boolean()]), 'v=1,0', [1, false]],
  ['a set', z.set(z.number()), 'v=1,1,2', new Set([1, 2])],
  ['an empty array', z.array(z.number()), 'v=', []],
  ['an enum with a comma in it', z.array(z.enum(['a,b', 'c'])), 'v=a,b', ['a,b']],
  ['a record', z.record(z.string(), z.number()), 'v[a]=1&v[0]=2', { a: 1, 0: 2 }],
  ['an object as JSON', z.object({ at: z.date() }), 'v={"at":"2026-01-02"}', { at: new Date('2026-01-02') }],
  ['a time without a zone', z.date(), 'v=2026-01-02T03:04', new Date('2026-01-02T03:04Z')],
  [
    'a read-only, branded, caught number',
    z.number().brand('id').readonly().catch(z.number().brand('id').parse(0)),
    'v=3',
    3,
  ],
  ['a schema without end', endless(), 'v[n]=1&v[next][n]=2', { n: 1, next: { n: 2 } }],
  ['zod/mini', mini.optional(mini.array(mini.int())), 'v=1', [1]],
  [
    'a union told apart by its keys',
    z.union([z.object({ a: z.boolean(), x: z.string() }), z.object({ b: z.boolean(), x: z.number() })]),
    'v[b]=1&v[x]=2',
    { b: true, x: 2 },
  ],
])('reads %s', (_, field, query, value) => {
  expect(read(field, query).data).toEqual({ v: value })
})

it.each<[string, z.core.$ZodType, string]>([
  ['hexadecimal for z.coerce.number', z.coerce.number(), 'v=0x10'],
  ['nothing for z.coerce.number', z.coerce.number(), 'v='],
  ['infinity', z.number(), 'v=1e999'],
  ['an integer that would be rounded', z.int(), 'v=9007199254740993'],
  ['a gap in an array', z.array(z.number()), 'v[0]=1&v[4000000000]=2'],
  ['an empty element', z.array(z.number()), 'v=1,,2'],
  ['both a value and an object', z.object({ a: z.number() }), 'v=1&v[a]=2'],
  ['an hour that does not exist', z.date(), 'v=2026-01-02T25:00Z'],
])('leaves %s to be rejected', (_, field, query) => {
  expect(read(field, query).success).toBe(false)
})

it('does not split a declared name, and limits nesting', () => {
  expect(nestEntries([['page[size]', '1']], new Set(['page[size]']), 32)).toEqual({ 'page[size]': '1' })
  expect(() => nestEntries([[`a${'[a]'.repeat(32)}`, '1']], new Set(), 32)).toThrow('32 levels')
})

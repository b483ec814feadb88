import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { buildTestDocument, buildTestOperation } from './test/build-document.ts'

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const listNames = (schemas: object) => Object.keys(schemas).filter((name) => name !== 'ProblemDetails')

describe('a field', () => {
  it.each<[string, z.ZodType, object]>([
    ['date', z.date(), { type: 'string', format: 'date-time' }],
    ['instance of Date', z.instanceof(Date), { type: 'string', format: 'date-time' }],
    ['bigint', z.bigint().default(5n), { type: 'string', pattern: '^-?\\d+$', default: '5' }],
    ['bigint literal', z.literal(2n ** 60n), { type: 'string', enum: ['1152921504606846976'] }],
    ['integer', z.int(), { type: 'integer' }],
    ['email', z.email(), { type: 'string', format: 'email' }],
    ['prefix', z.string().startsWith('a'), { type: 'string', pattern: '^a.*' }],
    ['pattern without case', z.string().regex(/^a$/i), { type: 'string' }],
    ['readonly array', z.array(z.string()).readonly(), { type: 'array', items: { type: 'string' } }],
    ['preprocessed value', z.preprocess(Number, z.number()), { type: 'number' }],
    [
      'transform, with its example and default',
      z
        .string()
        .transform((text) => text.trim())
        .default('a')
        .meta({ examples: ['b'] }),
      { type: 'string', default: 'a', examples: ['b'] },
    ],
    ['transform whose default is an output', z.string().transform(Number).default(1), { type: 'string' }],
  ])('is documented as the JSON of a %s', (_, value, expected) => {
    expect(buildTestOperation({ input: z.object({ value }) }).body?.schema?.properties?.value).toEqual(
      expected,
    )
  })

  it("is documented in a response as its codec's output", () => {
    const output = z.object({ count: z.codec(z.string(), z.number(), { decode: Number, encode: String }) })
    expect(buildTestOperation({ output }).response?.schema).toEqual({
      type: 'object',
      properties: { count: { type: 'number' } },
      required: ['count'],
    })
  })
})

describe('named schemas', () => {
  const point = z.object({ x: z.number() }).meta({ id: 'Point' })
  const pen = z.object({ width: z.number().default(1) }).meta({ id: 'Pen' })

  it('are listed once when input and output agree', () => {
    const { schemas, body, response } = buildTestOperation({ input: point, output: point })
    expect([listNames(schemas), body?.schema, response?.schema]).toEqual([
      ['Point'],
      ref('Point'),
      ref('Point'),
    ])
  })

  it('get a separate Input schema when they differ, as do schemas that contain them', () => {
    const stroke = z.object({ point, pen }).meta({ id: 'Stroke' })
    const { schemas, body } = buildTestOperation({ input: stroke, output: stroke })
    expect(listNames(schemas)).toEqual(['Pen', 'PenInput', 'Point', 'Stroke', 'StrokeInput'])
    expect(body?.schema).toEqual(ref('StrokeInput'))
    expect(schemas.StrokeInput?.properties).toEqual({ point: ref('Point'), pen: ref('PenInput') })
  })

  it('keep their name when they are used in only one direction', () => {
    expect(listNames(buildTestOperation({ input: pen }).schemas)).toEqual(['Pen'])
  })

  it('are left out when nothing refers to them, unless asked for', () => {
    expect(listNames(buildTestOperation({ method: 'GET', input: point }).schemas)).toEqual([])
    expect(listNames(buildTestDocument({}, { schemas: { Point: point, Size: z.int() } }).schemas)).toEqual([
      'Point',
      'Size',
    ])
  })

  it('must not share an id', () => {
    const other = z.object({ y: z.number() }).meta({ id: 'Point' })
    expect(() => buildTestDocument({ a: { output: point }, b: { output: other } })).toThrow(
      'have the id "Point"',
    )
  })

  it('are one schema wherever their cycle is entered', () => {
    const replies: z.ZodType = z.lazy(() => z.array(comment))
    const comment = z.object({ replies }).meta({ id: 'Comment' })
    const { schemas } = buildTestDocument({ one: { output: comment }, all: { output: replies } })
    expect(schemas.Comment?.properties?.replies).toEqual({ type: 'array', items: ref('Comment') })
  })

  it('include a recursive schema once, named after its first procedure', () => {
    const tree: z.ZodType = z.lazy(() => z.object({ children: z.array(tree) }))
    const { schemas } = buildTestDocument({ plant: { input: tree }, look: { output: z.object({ tree }) } })
    expect(listNames(schemas)).toEqual(['PlantNode'])
    expect(schemas.PlantNode?.properties?.children).toEqual({ type: 'array', items: ref('PlantNode') })
  })
})

describe('examples', () => {
  const name = z.string().meta({ examples: ['Ada'] })

  it("split the route's example across path, query and body", () => {
    const input = z.object({ id: z.string(), since: z.date() })
    const example = { input: { id: 'a', since: new Date(0) }, output: { total: 1n } }
    const write = buildTestOperation({ path: '/{id}', input, example })
    expect(write.parameters?.[0]?.example).toBe('a')
    expect(write.body?.example).toEqual({ since: '1970-01-01T00:00:00.000Z' })
    expect(write.response?.example).toEqual({ total: '1' })
    const read = buildTestOperation({ method: 'GET', path: '/{id}', input, example })
    expect(read.query.since?.example).toBe('1970-01-01T00:00:00.000Z')
  })

  it('are composed from fields, and what is required is filled in', () => {
    const input = z.object({
      friends: z.array(z.object({ name })),
      role: z.enum(['admin', 'guest']),
      age: z.int().min(18),
      note: z.string().nullable(),
      nickname: z.string().optional(),
    })
    expect(buildTestOperation({ input }).body?.example).toEqual({
      friends: [{ name: 'Ada' }],
      role: 'admin',
      age: 18,
      note: null,
    })
  })

  it('stop at a recursive field', () => {
    const person = z.object({
      name,
      get heir() {
        return person.nullable()
      },
    })
    expect(buildTestOperation({ output: person }).response?.example).toEqual({ name: 'Ada', heir: null })
  })

  it('are omitted when they would be invalid or entirely generated', () => {
    expect(
      buildTestOperation({ input: z.object({ name, code: z.string().regex(/^\d$/) }) }).body?.example,
    ).toBeUndefined()
    expect(buildTestOperation({ input: z.object({ code: z.string() }) }).body?.example).toBeUndefined()
  })
})

import type { $ZodType, $ZodTypes } from 'zod/v4/core'
import { RangedFile } from '../downloads/ranged-file.ts'
import { ANY, intersectionOf, NOTHING, Shape, unionOf, type Outline, type Variant } from './shape.ts'

/** What a schema takes, or what it gives. They differ at a pipe. */
export type Side = 'input' | 'output'

const known = { input: new WeakMap<object, Shape>(), output: new WeakMap<object, Shape>() }

export function isZodSchema(parser: unknown): parser is $ZodType {
  return typeof parser === 'object' && parser !== null && '_zod' in parser
}

/** Reads a zod 4 schema without changing it. Any other parser is taken to allow anything. */
export function shapeOf(parser: unknown, side: Side): Shape {
  if (!isZodSchema(parser)) return ANY
  let shape = known[side].get(parser)
  if (!shape) known[side].set(parser, (shape = new Shape(() => outlineOf(parser as $ZodTypes, side))))
  return shape
}

function outlineOf(schema: $ZodTypes, side: Side): Outline {
  const { def } = schema._zod
  const of = (inner: unknown): Shape => shapeOf(inner, side)

  switch (def.type) {
    case 'string':
    case 'template_literal':
      return only({ kind: 'string', patterns: patternsOf(schema) })
    case 'number':
      return only({ kind: 'number', lenient: def.coerce === true })
    case 'boolean':
    case 'bigint':
    case 'date':
    case 'null':
    case 'file':
      return only({ kind: def.type })
    case 'enum':
    case 'literal': {
      const values = [...(schema._zod.values ?? [])]
      return { variants: [{ kind: 'literal', values }], optional: values.includes(undefined) }
    }
    case 'undefined':
    case 'void':
    case 'never':
      return NOTHING.outline
    case 'array':
      return only({ kind: 'array', prefix: [], item: of(def.element), isSet: false })
    case 'set':
      return only({ kind: 'array', prefix: [], item: of(def.valueType), isSet: true })
    case 'tuple':
      return only({
        kind: 'array',
        prefix: def.items.map(of),
        item: def.rest ? of(def.rest) : NOTHING,
        isSet: false,
      })
    case 'object': {
      const strict = def.catchall?._zod.def.type === 'never'
      const fields = new Map(Object.entries(def.shape).map(([name, field]) => [name, of(field)]))
      return only({
        kind: 'object',
        fields,
        rest: def.catchall && !strict ? of(def.catchall) : undefined,
        strict,
      })
    }
    case 'record':
      return only({ kind: 'object', fields: new Map(), rest: of(def.valueType), strict: false })
    case 'union':
      return unionOf(def.options.map(of)).outline
    case 'intersection':
      return intersectionOf(of(def.left), of(def.right)).outline
    case 'optional':
      return { ...of(def.innerType).outline, optional: true }
    case 'default':
    case 'prefault':
    case 'catch':
      return { ...of(def.innerType).outline, optional: side === 'input' }
    case 'nonoptional':
      return { ...of(def.innerType).outline, optional: false }
    case 'nullable': {
      const inner = of(def.innerType).outline
      return { ...inner, variants: [...inner.variants, { kind: 'null' }] }
    }
    case 'readonly':
    case 'promise':
      return of(def.innerType).outline
    case 'lazy':
      return of((schema._zod as { innerType?: unknown }).innerType).outline
    case 'pipe': {
      if (side === 'output') return of(def.out).outline
      const first = (def.in as $ZodTypes)._zod.def
      if (first.type !== 'transform') return of(def.in).outline
      return { ...of(def.out).outline, preprocess: (value) => first.transform(value, { value, issues: [] }) }
    }
    case 'custom':
      return only({ kind: kindOfClass(schema._zod.bag.Class) })
    default:
      return ANY.outline
  }
}

function only(variant: Variant): Outline {
  return { variants: [variant], optional: false }
}

/** The formats that a string must have. They tell a string from a number in a union of both. */
function patternsOf(schema: $ZodTypes): RegExp[] {
  const { def, pattern } = schema._zod
  if (def.type === 'template_literal') return pattern ? [pattern] : []
  return [def, ...(def.checks ?? []).map((check) => check._zod.def)].flatMap((rule) =>
    'pattern' in rule && rule.pattern instanceof RegExp ? rule.pattern : [],
  )
}

function kindOfClass(constructor: unknown): 'file' | 'formData' | 'date' | 'any' {
  if (typeof constructor !== 'function') return 'any'
  if (constructor === Date) return 'date'
  if (constructor === FormData) return 'formData'
  const isFile = [Blob, File, ReadableStream].some((candidate) => candidate === constructor)
  return isFile || constructor.prototype instanceof RangedFile ? 'file' : 'any'
}

import type { $ZodType } from 'zod/v4/core'
import {
  getAllowedValues,
  getDefinition,
  getInstanceClass,
  getLazyTarget,
  getStringPatterns,
  isZodSchema,
} from '../internals/zod.ts'
import { RangedFile } from '../ranged-file.ts'
import {
  ANY,
  createIntersection,
  createUnion,
  NOTHING,
  Shape,
  type ShapeDefinition,
  type Variant,
} from './shape.ts'

/** A schema's input or output. They differ for pipes, transforms and defaults. */
export type Side = 'input' | 'output'

const cache = { input: new WeakMap<object, Shape>(), output: new WeakMap<object, Shape>() }

/** Reads a zod 4 schema without changing it. Any other parser is assumed to accept anything. */
export function getShape(parser: unknown, side: Side): Shape {
  if (!isZodSchema(parser)) return ANY
  let shape = cache[side].get(parser)
  if (!shape) cache[side].set(parser, (shape = new Shape(() => toShapeDefinition(parser, side))))
  return shape
}

function toShapeDefinition(schema: $ZodType, side: Side): ShapeDefinition {
  const def = getDefinition(schema)
  const toShape = (inner: unknown): Shape => getShape(inner, side)

  switch (def.type) {
    case 'string':
    case 'template_literal':
      // In a union with a number, the patterns decide which of the two a value is.
      return fromVariant({ kind: 'string', patterns: getStringPatterns(schema) })
    case 'number':
      return fromVariant({ kind: 'number', coerces: def.coerce === true })
    case 'boolean':
    case 'bigint':
    case 'date':
    case 'null':
    case 'file':
      return fromVariant({ kind: def.type })
    case 'enum':
    case 'literal': {
      const values = getAllowedValues(schema)
      return { variants: [{ kind: 'literal', values }], optional: values.includes(undefined) }
    }
    case 'undefined':
    case 'void':
    case 'never':
      return NOTHING.definition
    case 'array':
      return fromVariant({ kind: 'array', prefix: [], item: toShape(def.element), isSet: false })
    case 'set':
      return fromVariant({ kind: 'array', prefix: [], item: toShape(def.valueType), isSet: true })
    case 'tuple':
      return fromVariant({
        kind: 'array',
        prefix: def.items.map(toShape),
        item: def.rest ? toShape(def.rest) : NOTHING,
        isSet: false,
      })
    case 'object': {
      const strict = def.catchall !== undefined && getDefinition(def.catchall).type === 'never'
      const fields = new Map(Object.entries(def.shape).map(([name, field]) => [name, toShape(field)]))
      return fromVariant({
        kind: 'object',
        fields,
        rest: def.catchall && !strict ? toShape(def.catchall) : undefined,
        strict,
      })
    }
    case 'record':
      return fromVariant({ kind: 'object', fields: new Map(), rest: toShape(def.valueType), strict: false })
    case 'union':
      return createUnion(def.options.map(toShape)).definition
    case 'intersection':
      return createIntersection(toShape(def.left), toShape(def.right)).definition
    case 'optional':
      return { ...toShape(def.innerType).definition, optional: true }
    case 'default':
    case 'prefault':
    case 'catch':
      return { ...toShape(def.innerType).definition, optional: side === 'input' }
    case 'nonoptional':
      return { ...toShape(def.innerType).definition, optional: false }
    case 'nullable': {
      const inner = toShape(def.innerType).definition
      return { ...inner, variants: [...inner.variants, { kind: 'null' }] }
    }
    case 'readonly':
    case 'promise':
      return toShape(def.innerType).definition
    case 'lazy':
      return toShape(getLazyTarget(schema)).definition
    case 'pipe': {
      if (side === 'output') return toShape(def.out).definition
      const first = getDefinition(def.in)
      if (first.type !== 'transform') return toShape(def.in).definition
      return {
        ...toShape(def.out).definition,
        preprocess: (value) => first.transform(value, { value, issues: [] }),
      }
    }
    case 'custom':
      return fromVariant({ kind: getClassKind(getInstanceClass(schema)) })
    default:
      return ANY.definition
  }
}

function fromVariant(variant: Variant): ShapeDefinition {
  return { variants: [variant], optional: false }
}

function getClassKind(constructor: unknown): 'file' | 'formData' | 'date' | 'any' {
  if (typeof constructor !== 'function') return 'any'
  if (constructor === Date) return 'date'
  if (constructor === FormData) return 'formData'
  const isFile = [Blob, File, ReadableStream].some((candidate) => candidate === constructor)
  return isFile || constructor.prototype instanceof RangedFile ? 'file' : 'any'
}

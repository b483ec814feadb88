// Exported for compatibility with trpc-to-openapi. The adapter does not use them.
import { z } from 'zod'
import { enableCoercion, getDefinition, isZodSchema } from '../internals/zod.ts'

type Schema = z.core.$ZodType
type Kind = z.core.$ZodTypeDef['type']

export type ZodTypeLikeVoid = z.ZodVoid | z.ZodUndefined | z.ZodNever
export type ZodTypeCoercible = z.ZodNumber | z.ZodBoolean | z.ZodBigInt | z.ZodDate

export const zodSupportsCoerce: boolean = true

function isOneOf(type: unknown, ...kinds: Kind[]): boolean {
  return isZodSchema(type) && kinds.includes(getDefinition(type).type)
}

export function instanceofZodType(type: unknown): type is z.core.$ZodTypes {
  return isZodSchema(type)
}

export function instanceofZodTypeKind<TKind extends Kind>(
  type: Schema,
  kind: TKind,
): type is z.core.$ZodTypes {
  return isOneOf(type, kind)
}

export function instanceofZodTypeOptional(type: Schema): type is z.ZodOptional<z.core.$ZodTypes> {
  return isOneOf(type, 'optional')
}

export function instanceofZodTypeObject(type: Schema): type is z.ZodObject<z.ZodRawShape> {
  return isOneOf(type, 'object')
}

export function instanceofZodTypeLikeVoid(type: Schema): type is ZodTypeLikeVoid {
  return isOneOf(type, 'void', 'undefined', 'never')
}

/** The schema inside any wrappers and arrays. An enum counts as a string. */
export function unwrapZodType(type: Schema, unwrapPreprocess: boolean): z.ZodType {
  const def = getDefinition(type)
  const unwrap = (inner: Schema): z.ZodType => unwrapZodType(inner, unwrapPreprocess)
  switch (def.type) {
    case 'optional':
    case 'nullable':
    case 'default':
    case 'prefault':
      return unwrap(def.innerType)
    case 'array':
      return unwrap(def.element)
    case 'lazy':
      return unwrap(def.getter())
    case 'enum':
      return z.string()
    case 'pipe':
      if (unwrapPreprocess) return unwrap(isOneOf(def.out, 'transform') ? def.in : def.out)
  }
  return type as z.ZodType
}

export function instanceofZodTypeLikeString(type: Schema): boolean {
  const def = getDefinition(unwrapZodType(type, false))
  if (def.type === 'union') return def.options.every(instanceofZodTypeLikeString)
  if (def.type === 'intersection') return [def.left, def.right].every(instanceofZodTypeLikeString)
  if (def.type === 'literal') return def.values.every((value) => typeof value === 'string')
  return def.type === 'string' || def.type === 'pipe'
}

export function instanceofZodTypeCoercible(type: Schema): type is ZodTypeCoercible {
  return isOneOf(unwrapZodType(type, false), 'number', 'boolean', 'bigint', 'date')
}

/** Turns on zod's own coercion for an object's fields, by changing the schema. */
export function coerceSchema(schema: z.ZodObject<z.ZodRawShape>): void {
  for (const field of Object.values(schema.shape)) {
    const inner: Schema = unwrapZodType(field, false)
    if (instanceofZodTypeCoercible(inner)) enableCoercion(inner)
    else if (instanceofZodTypeObject(inner)) coerceSchema(inner)
  }
}

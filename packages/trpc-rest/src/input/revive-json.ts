import { isRecord, setOwn } from '../shapes/records.ts'
import type { Shape, Variant } from '../shapes/shape.ts'
import { getElementShape, getFieldShape, narrowUnion } from './narrow-union.ts'
import { acceptsAsString, parseScalar } from './scalars.ts'

export function needsReviving(shape: Shape): boolean {
  return shape.contains((variant) => isSentAsString(variant) || (variant.kind === 'array' && variant.isSet))
}

/**
 * Converts, in place, the values that JSON cannot represent: dates, bigints and sets. JSON's own types are not coerced.
 */
export function reviveJson(value: unknown, shape: Shape): unknown {
  if (typeof value === 'string') return reviveString(value, shape)
  if (Array.isArray(value)) {
    const array = shape.variants.find((variant) => variant.kind === 'array')
    if (!array) return value
    value.forEach((element, index) => (value[index] = reviveJson(element, getElementShape(shape, index))))
    return array.isSet ? new Set(value) : value
  }
  if (isRecord(value)) {
    const objects = narrowUnion(shape, value)
    for (const key of Object.keys(value)) {
      const field = getFieldShape(objects, key)
      if (field) setOwn(value, key, reviveJson(value[key], field))
    }
  }
  return value
}

function reviveString(text: string, { variants }: Shape): unknown {
  if (!variants.some(isSentAsString) || variants.some((variant) => acceptsAsString(variant, text)))
    return text
  for (const variant of variants.filter(isSentAsString)) {
    const value = parseScalar(variant, text)
    if (typeof value === 'bigint' || value instanceof Date) return value
  }
  return text
}

function isSentAsString(variant: Variant): boolean {
  if (variant.kind === 'literal') return variant.values.some((value) => typeof value === 'bigint')
  return variant.kind === 'date' || variant.kind === 'bigint'
}

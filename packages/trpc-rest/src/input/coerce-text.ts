import { isTooDeep } from '../bodies/json.ts'
import { isRecord, setOwn, type Fields } from '../shapes/records.ts'
import type { ArrayVariant, Shape } from '../shapes/shape.ts'
import { getElementShape, getFieldShape, narrowUnion } from './narrow-union.ts'
import { reviveJson } from './revive-json.ts'
import { acceptsAsString, parseScalar } from './scalars.ts'

/**
 * Converts the text values of a path, query or form to the types that a shape expects. Text that cannot be converted is
 * left unchanged, so that the schema reports it together with all other validation errors.
 * @param maxDepth The depth limit for JSON inside a value.
 * @param siblings All input fields, when some of them come from another part of the request.
 */
export function coerceFields(fields: Fields, shape: Shape, maxDepth: number, siblings = fields): Fields {
  const objects = narrowUnion(shape, siblings)
  const coerced: Fields = {}
  for (const key of Object.keys(fields)) {
    const field = getFieldShape(objects, key)
    const value = field ? coerceText(fields[key], field, maxDepth) : fields[key]
    if (value !== undefined) setOwn(coerced, key, value)
  }
  return coerced
}

/** `undefined` means that the value counts as absent. */
export function coerceText(value: unknown, shape: Shape, maxDepth: number): unknown {
  if (typeof value === 'string') {
    return isReadByPreprocess(value, shape) ? value : coerceString(value, shape, maxDepth)
  }
  const array = findArrayVariant(shape)
  if (isRecord(value)) {
    if (array && isIndexed(value)) return coerceElements(Object.values(value), array, shape, maxDepth)
    return shape.allows('object') ? coerceFields(value, shape, maxDepth) : value
  }
  if (!array || (!Array.isArray(value) && shape.allows('file'))) return value
  return coerceElements(splitAtCommas(Array.isArray(value) ? value : [value], array), array, shape, maxDepth)
}

function coerceString(text: string, shape: Shape, maxDepth: number): unknown {
  const { variants, optional } = shape.definition
  for (const variant of variants) if (acceptsAsString(variant, text)) return text
  for (const variant of variants) {
    const value = parseScalar(variant, text)
    if (value !== undefined) return value
  }

  const array = findArrayVariant(shape)
  if (text === '' && !(array && acceptsAnyString(array))) {
    if (optional) return undefined
    if (shape.allows('null')) return null
    if (array) return coerceElements([], array, shape, maxDepth)
  }
  // OpenAPI encodes an object in a multipart form as JSON.
  if (
    text.startsWith('{') ? shape.allows('object') : text.startsWith('[') && array && !acceptsAnyString(array)
  ) {
    return parseEmbeddedJson(text, shape, maxDepth)
  }
  if (array) return coerceElements(splitAtCommas([text], array), array, shape, maxDepth)
  // Return NaN, because z.coerce.number() would turn "" into 0 and "0x10" into 16.
  return variants.every((variant) => variant.kind === 'number' && variant.coerces) && variants.length > 0
    ? NaN
    : text
}

function coerceElements(values: unknown[], array: ArrayVariant, shape: Shape, maxDepth: number): unknown {
  const elements = values.map((value, index) => coerceText(value, getElementShape(shape, index), maxDepth))
  return array.isSet ? new Set(elements) : elements
}

function findArrayVariant(shape: Shape): ArrayVariant | undefined {
  return shape.variants.find((variant) => variant.kind === 'array')
}

/** `t[0]=a&t[1]=b`. With a gap it stays an object, which the schema rejects. */
function isIndexed(record: Fields): boolean {
  return Object.keys(record).every((key, index) => key === String(index))
}

/** Splits at commas, unless an element may itself contain one. */
function splitAtCommas(values: unknown[], array: ArrayVariant): unknown[] {
  const mayHoldComma = [...array.prefix, array.item].some(({ variants }) =>
    variants.some((variant) =>
      variant.kind === 'literal'
        ? variant.values.some((value) => typeof value === 'string' && value.includes(','))
        : ['string', 'any', 'object', 'array'].includes(variant.kind),
    ),
  )
  return mayHoldComma
    ? values
    : values.flatMap((value) => (typeof value === 'string' ? value.split(',') : [value]))
}

function acceptsAnyString({ item }: ArrayVariant): boolean {
  return item.variants.some(
    (variant) => variant.kind === 'any' || (variant.kind === 'string' && variant.patterns.length === 0),
  )
}

function parseEmbeddedJson(text: string, shape: Shape, maxDepth: number): unknown {
  try {
    return isTooDeep(text, maxDepth) ? text : reviveJson(JSON.parse(text), shape)
  } catch {
    return text
  }
}

/**
 * A `z.preprocess` that converts the text itself (`v === 'yes'`, `v.split('|')`) must receive the raw text, while one
 * that returns text needs it coerced first. The only way to tell is to call it and discard the result.
 */
function isReadByPreprocess(text: string, { definition: { preprocess, variants } }: Shape): boolean {
  if (!preprocess || variants.every((variant) => variant.kind === 'string')) return false
  try {
    const result = preprocess(text)
    if (result instanceof Promise) result.catch(() => undefined)
    return typeof result !== 'string'
  } catch {
    return false
  }
}

import { getOwn, type Fields } from '../shapes/records.ts'
import { createUnion, type ObjectVariant, type Shape } from '../shapes/shape.ts'
import { parsesTo } from './scalars.ts'

/**
 * Returns the union members that these fields can match, based on discriminators and required keys. This matters when
 * members give one key different types: `?kind=code&value=007` must not become 7.
 */
export function narrowUnion(shape: Shape, values: Fields): readonly ObjectVariant[] {
  const { objects } = shape
  if (objects.length < 2) return objects
  const matching = objects.filter((object) => everyField(object, values, matchesDiscriminator))
  const complete = matching.filter((object) =>
    everyField(object, values, (field, value) => field.optional || value !== undefined),
  )
  return [complete, matching].find((candidates) => candidates.length > 0) ?? objects
}

/** The shape of one key across these objects. */
export function getFieldShape(objects: readonly ObjectVariant[], key: string): Shape | undefined {
  if (objects.length === 1) return objects[0]?.fields.get(key) ?? objects[0]?.rest
  const shapes = objects.flatMap((object) => object.fields.get(key) ?? object.rest ?? [])
  return shapes.length > 0 ? createUnion(shapes) : undefined
}

/** The shape of one element across a shape's array variants. */
export function getElementShape(shape: Shape, index: number): Shape {
  const [first] = shape.variants
  if (shape.variants.length === 1 && first?.kind === 'array') return first.prefix[index] ?? first.item
  return createUnion(
    shape.variants.flatMap((array) => (array.kind === 'array' ? (array.prefix[index] ?? array.item) : [])),
  )
}

function everyField(
  object: ObjectVariant,
  values: Fields,
  test: (field: Shape, value: unknown) => boolean,
): boolean {
  return [...object.fields].every(([key, field]) => test(field, getOwn(values, key)))
}

function matchesDiscriminator(field: Shape, value: unknown): boolean {
  if (value === undefined) return true
  return field.variants.some(
    (variant) =>
      variant.kind !== 'literal' ||
      variant.values.some(
        (literal) => literal === value || (typeof value === 'string' && parsesTo(value, literal)),
      ),
  )
}

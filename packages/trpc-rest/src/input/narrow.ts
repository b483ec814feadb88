import { unionOf, type ObjectVariant, type Shape } from '../shapes/shape.ts'
import { getOwn, type Fields } from './records.ts'
import { spells } from './scalars.ts'

/**
 * The objects of a union that these fields can be meant for, by their discriminators and required keys.
 * It matters when branches give one key different types: `?kind=code&value=007` must not become 7.
 */
export function narrow(shape: Shape, given: Fields): readonly ObjectVariant[] {
  const { objects } = shape
  if (objects.length < 2) return objects
  const agreeing = objects.filter((object) => every(object, given, agrees))
  const complete = agreeing.filter((object) =>
    every(object, given, (field, value) => field.optional || value !== undefined),
  )
  return [complete, agreeing].find((candidates) => candidates.length > 0) ?? objects
}

/** The shape of one key among those objects. */
export function fieldAmong(objects: readonly ObjectVariant[], key: string): Shape | undefined {
  if (objects.length === 1) return objects[0]?.fields.get(key) ?? objects[0]?.rest
  const shapes = objects.flatMap((object) => object.fields.get(key) ?? object.rest ?? [])
  return shapes.length > 0 ? unionOf(shapes) : undefined
}

/** Likewise for an element, among the arrays of a shape. */
export function elementAt(shape: Shape, index: number): Shape {
  const [first] = shape.variants
  if (shape.variants.length === 1 && first?.kind === 'array') return first.prefix[index] ?? first.item
  return unionOf(
    shape.variants.flatMap((array) => (array.kind === 'array' ? (array.prefix[index] ?? array.item) : [])),
  )
}

function every(
  object: ObjectVariant,
  given: Fields,
  test: (field: Shape, value: unknown) => boolean,
): boolean {
  return [...object.fields].every(([key, field]) => test(field, getOwn(given, key)))
}

function agrees(field: Shape, value: unknown): boolean {
  if (value === undefined) return true
  return field.variants.some(
    (variant) =>
      variant.kind !== 'literal' ||
      variant.values.some(
        (literal) => literal === value || (typeof value === 'string' && spells(value, literal)),
      ),
  )
}

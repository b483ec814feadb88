/** One kind of value that a schema allows. */
export type Variant =
  | { kind: 'any' | 'boolean' | 'bigint' | 'date' | 'null' | 'file' | 'formData' }
  | { kind: 'string'; patterns: readonly RegExp[] }
  | { kind: 'number'; coerces: boolean }
  | { kind: 'literal'; values: readonly unknown[] }
  | ArrayVariant
  | ObjectVariant

export interface ArrayVariant {
  kind: 'array'
  /** The leading elements of a tuple. */
  prefix: readonly Shape[]
  item: Shape
  isSet: boolean
}

export interface ObjectVariant {
  kind: 'object'
  fields: ReadonlyMap<string, Shape>
  /** The shape of every other key, in a record or a loose object. */
  rest: Shape | undefined
  /** Whether the schema itself rejects other keys. */
  strict: boolean
}

export interface ShapeDefinition {
  variants: readonly Variant[]
  optional: boolean
  /** The function of a `z.preprocess`, which sees a value before the variants do. */
  preprocess?: ((value: unknown) => unknown) | undefined
}

/**
 * The values that a schema accepts, ignoring wrappers, checks and transforms. This is all that is needed to parse a
 * value from a request. It is computed lazily, so that schemas can be recursive.
 */
export class Shape {
  readonly #describe: () => ShapeDefinition
  #definition: ShapeDefinition | undefined
  #objects: readonly ObjectVariant[] | undefined

  constructor(describe: () => ShapeDefinition) {
    this.#describe = describe
  }

  get definition(): ShapeDefinition {
    if (!this.#definition) {
      // Start empty, so that a union that contains itself terminates.
      this.#definition = { variants: [], optional: false }
      this.#definition = this.#describe()
    }
    return this.#definition
  }

  get variants(): readonly Variant[] {
    return this.definition.variants
  }

  get optional(): boolean {
    return this.definition.optional
  }

  get objects(): readonly ObjectVariant[] {
    return (this.#objects ??= this.variants.filter((variant) => variant.kind === 'object'))
  }

  allows(kind: Variant['kind']): boolean {
    return this.variants.some((variant) => variant.kind === kind)
  }

  /** The names that any of its objects declares. */
  getFieldNames(): Set<string> {
    return new Set(this.objects.flatMap((object) => [...object.fields.keys()]))
  }

  /** Whether it may have keys that it does not declare. */
  isOpen(): boolean {
    return this.allows('any') || this.objects.some((object) => object.rest !== undefined)
  }

  /** The shape of one key across all its objects, or `undefined` when none can have that key. */
  getField(name: string): Shape | undefined {
    const shapes = this.objects.flatMap((object) => object.fields.get(name) ?? object.rest ?? [])
    if (this.allows('any')) shapes.push(ANY)
    return shapes.length > 0 ? createUnion(shapes) : undefined
  }

  /** This shape with each array replaced by its elements. */
  unwrapArrays(): Shape {
    return new Shape(() => ({
      optional: false,
      variants: this.variants.flatMap((variant) =>
        variant.kind === 'array' ? createUnion([...variant.prefix, variant.item]).variants : variant,
      ),
    }))
  }

  /** Whether a variant at any depth passes the test. */
  contains(test: (variant: Variant) => boolean): boolean {
    const seen = new Set<Shape>([this])
    for (const shape of seen) {
      if (seen.size > MAX_SHAPES || shape.variants.some(test)) return true
      for (const child of shape.variants.flatMap(getChildren)) seen.add(child)
    }
    return false
  }
}

/** A recursive schema factory creates new schemas endlessly. */
const MAX_SHAPES = 10_000

export const ANY = new Shape(() => ({ variants: [{ kind: 'any' }], optional: true }))
export const NOTHING = new Shape(() => ({ variants: [], optional: true }))

function getChildren(variant: Variant): Shape[] {
  if (variant.kind === 'array') return [...variant.prefix, variant.item]
  if (variant.kind === 'object') return [...variant.fields.values(), variant.rest ?? NOTHING]
  return []
}

export function createUnion(shapes: readonly Shape[]): Shape {
  if (shapes.length === 1 && shapes[0]) return shapes[0]
  return new Shape(() => ({
    variants: shapes.flatMap((shape) => shape.variants),
    optional: shapes.some((shape) => shape.optional),
  }))
}

export function createIntersection(left: Shape, right: Shape): Shape {
  if (left === right) return left
  return new Shape(() => ({
    variants: left.variants.flatMap((a) => right.variants.flatMap((b) => intersect(a, b))),
    optional: left.optional && right.optional,
  }))
}

function intersect(a: Variant, b: Variant): Variant[] {
  if (a.kind === 'object' && b.kind === 'object') {
    const fields = new Map(a.fields)
    for (const [name, shape] of b.fields)
      fields.set(name, createIntersection(fields.get(name) ?? shape, shape))
    return [{ kind: 'object', fields, rest: a.rest ?? b.rest, strict: a.strict && b.strict }]
  }
  // An opaque parser may read additional keys of the object.
  if (a.kind === 'any') return [b.kind === 'object' ? { ...b, rest: b.rest ?? ANY } : b]
  if (b.kind === 'any') return intersect(b, a)
  if (a.kind === b.kind || a.kind === 'literal') return [a]
  return b.kind === 'literal' ? [b] : []
}

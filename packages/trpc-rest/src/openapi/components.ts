import { isZodSchema, type Side } from '../shapes/shape-of.ts'
import { fromZod, type Conversion } from './from-zod.ts'
import { mapRefs, refsIn, type JsonSchema, type Resolve } from './json-schema.ts'

interface Component {
  name: string
  side: Side
  schema: JsonSchema
  source: object | undefined
}

/** Stands in for a reference until every use is known and the final names can be chosen. */
function placeholder(side: Side, name: string): string {
  return `component:${side}:${name}`
}

function definitionName(ref: string): string | undefined {
  return /^#\/(?:\$defs|definitions)\/(.*)/.exec(ref)?.[1]?.replaceAll('~1', '/').replaceAll('~0', '~')
}

/** zod's name for a recursive schema that has no `id`. */
function isAnonymous(name: string): boolean {
  return name.startsWith('__schema')
}

/** The same text for the same recursive shape, however its parts were numbered. */
function fingerprint(name: string, definitions: Record<string, JsonSchema>): string {
  const parts = [name]
  const shapes = []
  for (const part of parts) {
    shapes.push(
      mapRefs(definitions[part], (ref) => {
        const target = definitionName(ref)
        if (target === undefined || !isAnonymous(target)) return ref
        return String(parts.includes(target) ? parts.indexOf(target) : parts.push(target) - 1)
      }),
    )
  }
  return JSON.stringify(shapes)
}

function freeName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`
  return name
}

/** The named schemas of one document. */
export class Components {
  readonly #byPlaceholder = new Map<string, Component>()
  readonly #anonymousNames = new Map<string, string>()
  readonly #kept: string[] = []
  readonly #conversion: Conversion

  constructor(conversion: Conversion = {}) {
    this.#conversion = conversion
  }

  /** The JSON Schema of a parser. A recursive part without an `id` is named after `owner`. */
  convert(parser: unknown, side: Side, owner: string): JsonSchema {
    if (!isZodSchema(parser)) return {}
    const { root, definitions, sources } = fromZod(parser, side, this.#conversion)
    const nameOf = (name: string): string =>
      isAnonymous(name)
        ? this.#nameAnonymous(fingerprint(name, definitions), owner)
        : name.replace(/[^\w.-]/g, '_')
    const link = (schema: JsonSchema): JsonSchema =>
      mapRefs(schema, (ref) => {
        const name = definitionName(ref)
        return name === undefined ? ref : placeholder(side, nameOf(name))
      })
    // Older releases of zod leave the `id` in the schema, where JSON Schema forbids it.
    for (const [name, { id, ...schema }] of Object.entries(definitions)) {
      this.define(nameOf(name), side, link(schema), sources.get(name))
    }
    return link(root)
  }

  /** Names a schema, and gives the reference to it. */
  define(name: string, side: Side, schema: JsonSchema, source?: object): JsonSchema {
    const $ref = placeholder(side, name)
    const known = this.#byPlaceholder.get($ref)
    // One schema may be spelled in two ways, depending on where a cycle in it was entered.
    if (source && known?.source === source) return { $ref }
    if (known && JSON.stringify(known.schema) !== JSON.stringify(schema)) {
      throw new Error(`Two different schemas have the id "${name}".`)
    }
    this.#byPlaceholder.set($ref, { name, side, schema, source })
    return { $ref }
  }

  /** A reference to an output schema, which gets this name unless it has one. */
  name(name: string, parser: unknown): JsonSchema {
    const schema = this.convert(parser, 'output', name)
    return schema.$ref === undefined ? this.define(name, 'output', schema) : schema
  }

  /** Lists a schema in the document whether or not an operation uses it. */
  keep(name: string, parser: unknown): void {
    const schema = this.convert(parser, 'output', name)
    const $ref = placeholder('output', name)
    if (schema.$ref !== $ref) this.define(name, 'output', schema)
    this.#kept.push($ref)
  }

  readonly resolve: Resolve = (schema) => {
    const { $ref, ...siblings } = schema
    const target = $ref === undefined ? undefined : this.#byPlaceholder.get($ref)
    return target ? { ...this.resolve(target.schema), ...siblings } : schema
  }

  /** Gives `user` its final references, and lists the schemas that it reaches. */
  link<T>(user: T): { linked: T; schemas: Record<string, JsonSchema> } {
    const used = this.#reachableFrom([...refsIn(user), ...this.#kept])
    const twins = this.#twins(used)
    const taken = new Set([...used.values()].map(({ name }) => name))
    const names = new Map<string, string>()
    for (const [ref, { name, side }] of used) {
      names.set(ref, side === 'input' && twins.has(name) ? freeName(`${name}Input`, taken) : name)
    }
    const finalRef = (ref: string): string =>
      names.has(ref) ? `#/components/schemas/${names.get(ref)}` : ref
    const schemas = [...used]
      .map(([ref, { name, schema }]) => [names.get(ref) ?? name, mapRefs(schema, finalRef)] as const)
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
    return { linked: mapRefs(user, finalRef), schemas: Object.fromEntries(schemas) }
  }

  #nameAnonymous(shape: string, owner: string): string {
    const pascalCase = owner.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, first: string) => first.toUpperCase())
    const name =
      this.#anonymousNames.get(shape) ?? freeName(`${pascalCase}Node`, new Set(this.#anonymousNames.values()))
    this.#anonymousNames.set(shape, name)
    return name
  }

  #reachableFrom(refs: string[]): Map<string, Component> {
    const reached = new Map<string, Component>()
    for (const ref of refs) {
      const component = this.#byPlaceholder.get(ref)
      if (!component || reached.has(ref)) continue
      reached.set(ref, component)
      refs.push(...refsIn(component.schema))
    }
    return reached
  }

  /** The names that need two schemas: their input and output differ, or they hold one that does. */
  #twins(used: Map<string, Component>): Set<string> {
    const twins = new Set<string>()
    const text = (schema: JsonSchema): string =>
      JSON.stringify(
        mapRefs(schema, (ref) => {
          const name = used.get(ref)?.name
          return name === undefined || twins.has(name) ? ref : name
        }),
      )
    for (let before = -1; before !== twins.size;) {
      before = twins.size
      for (const { name, side, schema } of used.values()) {
        const output = side === 'input' && used.get(placeholder('output', name))
        if (output && text(schema) !== text(output.schema)) twins.add(name)
      }
    }
    return twins
  }
}

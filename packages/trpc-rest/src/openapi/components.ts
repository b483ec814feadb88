import { isZodSchema } from '../internals/zod.ts'
import type { Side } from '../shapes/from-zod.ts'
import { convertZodSchema, type ConversionOptions } from './from-zod.ts'
import { collectRefs, mapRefs, type JsonSchema, type Resolve } from './json-schema.ts'

interface Component {
  name: string
  side: Side
  schema: JsonSchema
  source: object | undefined
}

/** A temporary reference, used until all uses are known and the final names can be chosen. */
function toPlaceholder(side: Side, name: string): string {
  return `component:${side}:${name}`
}

function parseDefinitionName(ref: string): string | undefined {
  return /^#\/(?:\$defs|definitions)\/(.*)/.exec(ref)?.[1]?.replaceAll('~1', '/').replaceAll('~0', '~')
}

/** zod's name for a recursive schema that has no `id`. */
function isAnonymous(name: string): boolean {
  return name.startsWith('__schema')
}

/** Identical for identical recursive schemas, however their parts were numbered. */
function computeFingerprint(name: string, definitions: Record<string, JsonSchema>): string {
  const parts = [name]
  const shapes = []
  for (const part of parts) {
    shapes.push(
      mapRefs(definitions[part], (ref) => {
        const target = parseDefinitionName(ref)
        if (target === undefined || !isAnonymous(target)) return ref
        return String(parts.includes(target) ? parts.indexOf(target) : parts.push(target) - 1)
      }),
    )
  }
  return JSON.stringify(shapes)
}

function findUnusedName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`
  return name
}

/** The named schemas of one document. */
export class Components {
  readonly #byPlaceholder = new Map<string, Component>()
  readonly #anonymousNames = new Map<string, string>()
  readonly #alwaysIncluded: string[] = []
  readonly #conversion: ConversionOptions

  constructor(conversion: ConversionOptions = {}) {
    this.#conversion = conversion
  }

  /** The JSON Schema of a parser. A recursive part without an `id` is named after `owner`. */
  convert(parser: unknown, side: Side, owner: string): JsonSchema {
    if (!isZodSchema(parser)) return {}
    const { root, definitions, sources } = convertZodSchema(parser, side, this.#conversion)
    const getComponentName = (name: string): string =>
      isAnonymous(name)
        ? this.#nameAnonymous(computeFingerprint(name, definitions), owner)
        : name.replace(/[^\w.-]/g, '_')
    const link = (schema: JsonSchema): JsonSchema =>
      mapRefs(schema, (ref) => {
        const name = parseDefinitionName(ref)
        return name === undefined ? ref : toPlaceholder(side, getComponentName(name))
      })
    // Older releases of zod leave the `id` in the schema, where JSON Schema forbids it.
    for (const [name, { id, ...schema }] of Object.entries(definitions)) {
      this.define(getComponentName(name), side, link(schema), sources.get(name))
    }
    return link(root)
  }

  /** Registers a named schema and returns a reference to it. */
  define(name: string, side: Side, schema: JsonSchema, source?: object): JsonSchema {
    const $ref = toPlaceholder(side, name)
    const existing = this.#byPlaceholder.get($ref)
    // The same schema can convert differently, depending on where its cycle was entered.
    if (source && existing?.source === source) return { $ref }
    if (existing && JSON.stringify(existing.schema) !== JSON.stringify(schema)) {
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
  include(name: string, parser: unknown): void {
    const schema = this.convert(parser, 'output', name)
    const $ref = toPlaceholder('output', name)
    if (schema.$ref !== $ref) this.define(name, 'output', schema)
    this.#alwaysIncluded.push($ref)
  }

  readonly resolve: Resolve = (schema) => {
    const { $ref, ...siblings } = schema
    const target = $ref === undefined ? undefined : this.#byPlaceholder.get($ref)
    return target ? { ...this.resolve(target.schema), ...siblings } : schema
  }

  /** Replaces the placeholders in `value` with final references, and returns the schemas that it uses. */
  link<T>(value: T): { linked: T; schemas: Record<string, JsonSchema> } {
    const used = this.#collectReachable([...collectRefs(value), ...this.#alwaysIncluded])
    const splitNames = this.#findSplitNames(used)
    const taken = new Set([...used.values()].map(({ name }) => name))
    const names = new Map<string, string>()
    for (const [ref, { name, side }] of used) {
      names.set(ref, side === 'input' && splitNames.has(name) ? findUnusedName(`${name}Input`, taken) : name)
    }
    const toFinalRef = (ref: string): string =>
      names.has(ref) ? `#/components/schemas/${names.get(ref)}` : ref
    const schemas = [...used]
      .map(([ref, { name, schema }]) => [names.get(ref) ?? name, mapRefs(schema, toFinalRef)] as const)
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
    return { linked: mapRefs(value, toFinalRef), schemas: Object.fromEntries(schemas) }
  }

  #nameAnonymous(shape: string, owner: string): string {
    const pascalCase = owner.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, first: string) => first.toUpperCase())
    const name =
      this.#anonymousNames.get(shape) ??
      findUnusedName(`${pascalCase}Node`, new Set(this.#anonymousNames.values()))
    this.#anonymousNames.set(shape, name)
    return name
  }

  #collectReachable(refs: string[]): Map<string, Component> {
    const reached = new Map<string, Component>()
    for (const ref of refs) {
      const component = this.#byPlaceholder.get(ref)
      if (!component || reached.has(ref)) continue
      reached.set(ref, component)
      refs.push(...collectRefs(component.schema))
    }
    return reached
  }

  /** The names that need separate input and output schemas, because the two differ or contain a schema that does. */
  #findSplitNames(used: Map<string, Component>): Set<string> {
    const splitNames = new Set<string>()
    const serialize = (schema: JsonSchema): string =>
      JSON.stringify(
        mapRefs(schema, (ref) => {
          const name = used.get(ref)?.name
          return name === undefined || splitNames.has(name) ? ref : name
        }),
      )
    for (let before = -1; before !== splitNames.size;) {
      before = splitNames.size
      for (const { name, side, schema } of used.values()) {
        const output = side === 'input' && used.get(toPlaceholder('output', name))
        if (output && serialize(schema) !== serialize(output.schema)) splitNames.add(name)
      }
    }
    return splitNames
  }
}

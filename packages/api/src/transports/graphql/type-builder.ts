import type { AnyTRPCRouter } from '@trpc/server'
import {
  getNamedType,
  GraphQLEnumType,
  type GraphQLFieldConfigArgumentMap,
  type GraphQLFieldConfigMap,
  type GraphQLInputType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  type GraphQLOutputType,
  isLeafType,
} from 'graphql'
import { LINKS } from './graph.ts'
import type { Entry } from './query-context.ts'
import { createLinkResolver, resolveNestedField, type ResolverContext } from './resolvers.ts'
import { toScalarType } from './scalars.ts'
import { readSignature, type JsonSchema } from './signature.ts'

/** Where a schema is used: the name that its type gets if it has none, and the field that holds it. */
interface TypeLocation {
  name: string
  field: string
}

const NAME = /^(?!__|(?:true|false|null)$)[A-Za-z_]\w*$/

const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

/** Turns the JSON Schema of procedures into GraphQL types, each made once. */
export class TypeBuilder {
  readonly #objects = new Map<string, GraphQLObjectType>()
  readonly #enums = new Map<string, GraphQLEnumType>()

  constructor(
    readonly router: AnyTRPCRouter,
    readonly definitions: Record<string, JsonSchema>,
  ) {}

  getNamedObjectType(name: string): GraphQLObjectType {
    const schema = this.definitions[name]
    if (!schema) throw new Error(`No procedure returns a ${name}`)
    return this.#getObjectType(schema, name)
  }

  /** The type of a procedure's output. A list's is named after its entries. */
  getOutputType(schema: JsonSchema): GraphQLObjectType {
    if (schema.$ref) return this.getNamedObjectType(getReferenceName(schema.$ref))
    return this.#getObjectType(schema, `${getReferenceName(schema.properties?.data?.items?.$ref ?? '')}List`)
  }

  /** `owner` is the type whose enums these share, and are named after. */
  toArguments({ properties = {}, required = [] }: JsonSchema, owner: string): GraphQLFieldConfigArgumentMap {
    return Object.fromEntries(
      Object.entries(properties).map(([field, schema]) => {
        const name = field === 'order' ? 'SortDirection' : owner + capitalize(field)
        const type = this.#toType(schema, { name, field }, required.includes(field)) as GraphQLInputType
        return [field, { type, description: schema.description, defaultValue: schema.default }]
      }),
    )
  }

  #toType(given: JsonSchema, location: TypeLocation, required: boolean): GraphQLOutputType {
    const { schema, nullable } = unwrapNullable(given)
    const type = this.#toNullableType(schema, location)
    return required && !nullable ? new GraphQLNonNull(type) : type
  }

  #toNullableType(
    schema: JsonSchema,
    { name, field }: TypeLocation,
  ): Exclude<GraphQLOutputType, GraphQLNonNull<never>> {
    if (schema.$ref) {
      const id = getReferenceName(schema.$ref)
      return this.#toNullableType(this.definitions[id] ?? {}, { name: id, field })
    }
    if (schema.items) {
      return new GraphQLList(this.#toType(schema.items, { name: name.replace(/(?<!u)s$/, ''), field }, true))
    }
    if (schema.properties) return this.#getObjectType(schema, name)
    // Values such as `order.created` are not valid enum names. They stay strings, so that every transport has the same
    // values.
    if (schema.enum?.every((value) => typeof value === 'string' && NAME.test(value))) {
      return this.#getEnumType(schema.enum as string[], name)
    }
    return toScalarType(schema, field)
  }

  #getEnumType(values: string[], name: string): GraphQLEnumType {
    const type =
      this.#enums.get(values.join()) ??
      new GraphQLEnumType({ name, values: Object.fromEntries(values.map((value) => [value, {}])) })
    this.#enums.set(values.join(), type)
    return type
  }

  #getObjectType(schema: JsonSchema, name: string): GraphQLObjectType {
    const known = this.#objects.get(name)
    if (known) return known
    const fields: GraphQLFieldConfigMap<Entry, ResolverContext> = {}
    const type = new GraphQLObjectType({ name, description: schema.description, fields: () => fields })
    // Before its fields are made, since they may lead back to it.
    this.#objects.set(name, type)

    for (const [field, fieldSchema] of Object.entries(schema.properties ?? {})) {
      const location = { name: name + capitalize(field), field }
      const fieldType = this.#toType(fieldSchema, location, schema.required?.includes(field) ?? false)
      fields[field] = {
        type: fieldType,
        description: this.#describe(fieldSchema),
        ...(!isLeafType(getNamedType(fieldType)) && { resolve: resolveNestedField }),
      }
    }
    for (const [field, link] of Object.entries(LINKS[name] ?? {})) {
      fields[field] = {
        type: this.getNamedObjectType(link.to.type),
        description: link.description,
        resolve: createLinkResolver(link, readSignature(this.router, link.to.procedure)),
      }
    }
    return type
  }

  #describe(given: JsonSchema): string | undefined {
    const { description, $ref = '' } = unwrapNullable(given).schema
    // Here a field is embedded by selecting it.
    return (description ?? this.definitions[getReferenceName($ref)]?.description)?.replace(
      /^With `embed=\w+`: (.)/,
      (_, first: string) => first.toUpperCase(),
    )
  }
}

const getReferenceName = (reference: string): string => reference.slice(reference.lastIndexOf('/') + 1)

/** Merges the non-null alternatives into one schema. If their types differ, the result has no type. */
function unwrapNullable({ anyOf, type, ...rest }: JsonSchema): { schema: JsonSchema; nullable: boolean } {
  const alternatives: JsonSchema[] = anyOf ?? [type].flat().map((each) => ({ type: each }))
  const [first, ...others] = alternatives.filter((alternative) => alternative.type !== 'null')
  const haveSameType = others.every(
    (alternative) => alternative.type === first?.type && alternative.type !== 'object' && !alternative.$ref,
  )
  return {
    schema: { ...(others.length === 0 ? first : haveSameType && { type: first?.type }), ...rest },
    nullable: alternatives.some((alternative) => alternative.type === 'null'),
  }
}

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
import { followLink, readPart, type ResolverContext } from './resolvers.ts'
import { scalarOf } from './scalars.ts'
import { readSignature, type Shape } from './signature.ts'

/** Where a schema is used: the name that its type gets if it has none, and the field that holds it. */
interface Place {
  name: string
  field: string
}

const NAME = /^(?!__|(?:true|false|null)$)[A-Za-z_]\w*$/

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

/** Turns the JSON Schema of procedures into GraphQL types, each made once. */
export class Types {
  readonly #objects = new Map<string, GraphQLObjectType>()
  readonly #enums = new Map<string, GraphQLEnumType>()

  constructor(
    readonly router: AnyTRPCRouter,
    readonly definitions: Record<string, Shape>,
  ) {}

  named(name: string): GraphQLObjectType {
    const shape = this.definitions[name]
    if (!shape) throw new Error(`No procedure returns a ${name}`)
    return this.#object(shape, name)
  }

  /** The type of a procedure's output. A list's is named after its entries. */
  answer(shape: Shape): GraphQLObjectType {
    if (shape.$ref) return this.named(nameIn(shape.$ref))
    return this.#object(shape, `${nameIn(shape.properties?.data?.items?.$ref ?? '')}List`)
  }

  /** `owner` is the type whose enums these share, and are named after. */
  arguments({ properties = {}, required = [] }: Shape, owner: string): GraphQLFieldConfigArgumentMap {
    return Object.fromEntries(
      Object.entries(properties).map(([field, shape]) => {
        const name = field === 'order' ? 'SortDirection' : owner + capitalised(field)
        const type = this.#typeOf(shape, { name, field }, required.includes(field)) as GraphQLInputType
        return [field, { type, description: shape.description, defaultValue: shape.default }]
      }),
    )
  }

  #typeOf(given: Shape, place: Place, required: boolean): GraphQLOutputType {
    const { shape, nullable } = withoutNull(given)
    const type = this.#bare(shape, place)
    return required && !nullable ? new GraphQLNonNull(type) : type
  }

  #bare(shape: Shape, { name, field }: Place): Exclude<GraphQLOutputType, GraphQLNonNull<never>> {
    if (shape.$ref) {
      const id = nameIn(shape.$ref)
      return this.#bare(this.definitions[id] ?? {}, { name: id, field })
    }
    if (shape.items) {
      return new GraphQLList(this.#typeOf(shape.items, { name: name.replace(/(?<!u)s$/, ''), field }, true))
    }
    if (shape.properties) return this.#object(shape, name)
    // Values such as `order.created` are not valid enum names. They stay strings, so that every transport has the same
    // values.
    if (shape.enum?.every((value) => typeof value === 'string' && NAME.test(value))) {
      return this.#enum(shape.enum as string[], name)
    }
    return scalarOf(shape, field)
  }

  #enum(values: string[], name: string): GraphQLEnumType {
    const type =
      this.#enums.get(values.join()) ??
      new GraphQLEnumType({ name, values: Object.fromEntries(values.map((value) => [value, {}])) })
    this.#enums.set(values.join(), type)
    return type
  }

  #object(shape: Shape, name: string): GraphQLObjectType {
    const known = this.#objects.get(name)
    if (known) return known
    const fields: GraphQLFieldConfigMap<Entry, ResolverContext> = {}
    const type = new GraphQLObjectType({ name, description: shape.description, fields: () => fields })
    // Before its fields are made, since they may lead back to it.
    this.#objects.set(name, type)

    for (const [field, part] of Object.entries(shape.properties ?? {})) {
      const place = { name: name + capitalised(field), field }
      const fieldType = this.#typeOf(part, place, shape.required?.includes(field) ?? false)
      fields[field] = {
        type: fieldType,
        description: this.#describe(part),
        ...(!isLeafType(getNamedType(fieldType)) && { resolve: readPart }),
      }
    }
    for (const [field, link] of Object.entries(LINKS[name] ?? {})) {
      fields[field] = {
        type: this.named(link.to.type),
        description: link.description,
        resolve: followLink(link, readSignature(this.router, link.to.procedure)),
      }
    }
    return type
  }

  #describe(given: Shape): string | undefined {
    const { description, $ref = '' } = withoutNull(given).shape
    // Here a field is embedded by selecting it.
    return (description ?? this.definitions[nameIn($ref)]?.description)?.replace(
      /^With `embed=\w+`: (.)/,
      (_, first: string) => first.toUpperCase(),
    )
  }
}

const nameIn = (reference: string): string => reference.slice(reference.lastIndexOf('/') + 1)

/** Merges the non-null alternatives into one schema. If their types differ, the result has no type. */
function withoutNull({ anyOf, type, ...rest }: Shape): { shape: Shape; nullable: boolean } {
  const forms: Shape[] = anyOf ?? [type].flat().map((each) => ({ type: each }))
  const [first, ...others] = forms.filter((form) => form.type !== 'null')
  const alike = others.every((form) => form.type === first?.type && form.type !== 'object' && !form.$ref)
  return {
    shape: { ...(others.length === 0 ? first : alike && { type: first?.type }), ...rest },
    nullable: forms.some((form) => form.type === 'null'),
  }
}

import type { FieldNode, GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql'
import type { Link } from './graph.ts'
import type { Entry, QueryContext } from './query-context.ts'
import { listSubfields } from './selection.ts'
import type { Signature } from './signature.ts'

export interface ResolverContext {
  queryContext: QueryContext
}

type Resolver<Source> = GraphQLFieldResolver<Source, ResolverContext, Entry>

export function createRootResolver(path: string, { embeds, output }: Signature): Resolver<unknown> {
  return (_root, args, { queryContext }, info) => {
    const subfields = getSelectedFields(info)
    const entryFields = output.$ref
      ? subfields
      : listSubfields(subfields.filter(isNamed('data')), info.fragments)
    // Clients send null for a variable that has no value, such as the first page's cursor.
    const given = Object.entries(args).filter(([, value]) => value !== null)
    return queryContext.call(path, { ...Object.fromEntries(given), ...toEmbedInput(embeds, entryFields) })
  }
}

export function createLinkResolver({ from, to }: Link, { embeds }: Signature): Resolver<Entry> {
  return (source, _args, { queryContext }, info) => {
    const key = source[from]
    const subfields = getSelectedFields(info)
    if (typeof key !== 'string' || !queryContext.countValues(subfields.length)) return null
    return queryContext.find(to, key, toEmbedInput(embeds, subfields))
  }
}

/** Resolves an object or a list that was loaded with its parent. */
export const resolveNestedField: Resolver<Entry> = (source, _args, { queryContext }, info) => {
  const value = source[info.fieldName]
  const isList = Array.isArray(value)
  return queryContext.countValues((isList ? value.length : 1) * getSelectedFields(info).length) || !isList
    ? value
    : []
}

const isNamed =
  (name: string) =>
  (field: FieldNode): boolean =>
    field.name.value === name

function toEmbedInput(embeds: string[], fields: FieldNode[]): { embed?: string[] } {
  const embed = embeds.filter((name) => fields.some(isNamed(name)))
  return embed.length > 0 ? { embed } : {}
}

// The executor hands every entry of a list the same array of nodes.
const selections = new WeakMap<readonly FieldNode[], FieldNode[]>()

function getSelectedFields({ fieldNodes, fragments }: GraphQLResolveInfo): FieldNode[] {
  const fields = selections.get(fieldNodes) ?? listSubfields(fieldNodes, fragments)
  selections.set(fieldNodes, fields)
  return fields
}

import type { FieldNode, GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql'
import type { Link } from './graph.ts'
import type { Entry, QueryContext } from './query-context.ts'
import { fieldsBelow } from './selection.ts'
import type { Signature } from './signature.ts'

export interface ResolverContext {
  queryContext: QueryContext
}

type Resolver<Source> = GraphQLFieldResolver<Source, ResolverContext, Entry>

export function callProcedure(path: string, { embeds, output }: Signature): Resolver<unknown> {
  return (_root, args, { queryContext }, info) => {
    const below = selected(info)
    const ofEntry = output.$ref ? below : fieldsBelow(below.filter(isNamed('data')), info.fragments)
    // Clients send null for a variable that has no value, such as the first page's cursor.
    const given = Object.entries(args).filter(([, value]) => value !== null)
    return queryContext.call(path, { ...Object.fromEntries(given), ...embedding(embeds, ofEntry) })
  }
}

export function followLink({ from, to }: Link, { embeds }: Signature): Resolver<Entry> {
  return (source, _args, { queryContext }, info) => {
    const key = source[from]
    const below = selected(info)
    if (typeof key !== 'string' || !queryContext.afford(below.length)) return null
    return queryContext.find(to, key, embedding(embeds, below))
  }
}

/** Resolves an object or a list that was loaded with its parent. */
export const readPart: Resolver<Entry> = (source, _args, { queryContext }, info) => {
  const part = source[info.fieldName]
  const isList = Array.isArray(part)
  return queryContext.afford((isList ? part.length : 1) * selected(info).length) || !isList ? part : []
}

const isNamed =
  (name: string) =>
  (field: FieldNode): boolean =>
    field.name.value === name

function embedding(embeds: string[], fields: FieldNode[]): { embed?: string[] } {
  const embed = embeds.filter((name) => fields.some(isNamed(name)))
  return embed.length > 0 ? { embed } : {}
}

// The executor hands every entry of a list the same array of nodes.
const selections = new WeakMap<readonly FieldNode[], FieldNode[]>()

function selected({ fieldNodes, fragments }: GraphQLResolveInfo): FieldNode[] {
  const fields = selections.get(fieldNodes) ?? fieldsBelow(fieldNodes, fragments)
  selections.set(fieldNodes, fields)
  return fields
}

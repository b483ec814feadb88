import { msg } from '@waybill/i18n'
import {
  type DocumentNode,
  type ExecutionArgs,
  type FieldNode,
  getArgumentValues,
  getNamedType,
  getNullableType,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  type GraphQLObjectType,
  isExecutableDefinitionNode,
  isListType,
  Kind,
  OperationTypeNode,
  parse,
  SchemaMetaFieldDef,
  type SelectionSetNode,
  TypeMetaFieldDef,
} from 'graphql'
import { type ApiError, createError } from '../../platform/errors/api-error.ts'
import { generalErrors } from '../../platform/errors/general.ts'
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../../platform/lists/schemas.ts'
import { listSubfields, type Fragments } from './selection.ts'

export const QUERY_LIMITS = {
  characters: 50_000,
  tokens: 2000,
  /** With fragments expanded. Validation time grows with the square of this. */
  fields: 500,
  depth: 10,
  cost: 100_000,
  values: 500_000,
}

/** The length assumed for a list that has no `size`, such as an order's lines. */
const ASSUMED_LIST_LENGTH = 5
/** A field of `Query` calls a procedure. This keeps their number near that of a tRPC batch. */
const CALL_COST = 2000

const formatNumber = (number: number): string => number.toLocaleString('en')

function createQueryError(english: string, chinese: string): ApiError {
  return createError(generalErrors.VALIDATION_FAILED, msg(english, chinese))
}

export function createTooManyValuesError(): ApiError {
  const max = formatNumber(QUERY_LIMITS.values)
  return createQueryError(
    `The response would exceed the limit of ${max} values. Ask for a smaller size or fewer fields.`,
    `响应将超过 ${max} 个值的上限。请减小 size 或减少字段。`,
  )
}

/** Parses a query that is small enough to validate and to measure. */
export function parseQuery(source: string): DocumentNode {
  if (source.length > QUERY_LIMITS.characters) {
    const max = formatNumber(QUERY_LIMITS.characters)
    throw createQueryError(
      `The query exceeds the limit of ${max} characters.`,
      `查询超过了 ${max} 个字符的上限。`,
    )
  }
  const document = parseTokens(source)
  if (
    document.definitions.some((each) => 'operation' in each && each.operation !== OperationTypeNode.QUERY)
  ) {
    throw createQueryError(
      'GraphQL supports only queries. Make changes through REST or tRPC.',
      'GraphQL 仅支持查询。请通过 REST 或 tRPC 进行修改。',
    )
  }
  if (countFields(document) > QUERY_LIMITS.fields) {
    const max = formatNumber(QUERY_LIMITS.fields)
    throw createQueryError(
      `With its fragments expanded, the query exceeds the limit of ${max} fields.`,
      `展开片段后，查询超过了 ${max} 个字段的上限。`,
    )
  }
  return document
}

function parseTokens(source: string): DocumentNode {
  try {
    return parse(source, { maxTokens: QUERY_LIMITS.tokens })
  } catch (error) {
    if (!(error instanceof GraphQLError && error.message.includes('Parsing aborted'))) throw error
    const max = formatNumber(QUERY_LIMITS.tokens)
    throw createQueryError(
      `The query exceeds the limit of ${max} tokens.`,
      `查询超过了 ${max} 个词法单元的上限。`,
    )
  }
}

function collectFragments({ definitions }: DocumentNode): Fragments {
  const fragments = Object.create(null) as Fragments
  for (const each of definitions)
    if (each.kind === Kind.FRAGMENT_DEFINITION) fragments[each.name.value] = each
  return fragments
}

/** Of all operations together, or of a larger unused fragment. Each fragment is walked once, however often it is spread. */
function countFields(document: DocumentNode): number {
  const fragments = collectFragments(document)
  const counts = new Map<string, number | 'open'>()

  function countInFragment(name: string): number {
    const known = counts.get(name)
    if (known === 'open')
      throw createQueryError(`The fragment ${name} includes itself.`, `片段 ${name} 包含了自身。`)
    if (known !== undefined) return known
    counts.set(name, 'open')
    const count = Math.max(1, countInSet(fragments[name]?.selectionSet))
    counts.set(name, count)
    return count
  }

  function countInSet(set: SelectionSetNode | undefined): number {
    return (set?.selections ?? []).reduce((sum, selection) => {
      if (selection.kind === Kind.FRAGMENT_SPREAD) return sum + countInFragment(selection.name.value)
      return sum + Number(selection.kind === Kind.FIELD) + countInSet(selection.selectionSet)
    }, 0)
  }

  return document.definitions.filter(isExecutableDefinitionNode).reduce((max, { kind, selectionSet }) => {
    const count = countInSet(selectionSet)
    return kind === Kind.OPERATION_DEFINITION ? max + count : Math.max(max, count)
  }, 0)
}

/** Rejects a valid query that is too deep or would cost too much. */
export function requireWithinQueryLimits(request: ExecutionArgs): void {
  const { depth, cost } = measureQuery(request)
  if (depth > QUERY_LIMITS.depth) {
    throw createQueryError(
      `The query has a depth of ${depth}, and the limit is ${QUERY_LIMITS.depth}.`,
      `查询深度为 ${depth}，上限为 ${QUERY_LIMITS.depth}。`,
    )
  }
  if (cost > QUERY_LIMITS.cost) {
    const max = formatNumber(QUERY_LIMITS.cost)
    throw createQueryError(
      `The query has a cost of ${formatNumber(cost)}, and the limit is ${max}. Ask for a smaller size or fewer fields.`,
      `查询成本为 ${formatNumber(cost)}，上限为 ${max}。请减小 size 或减少字段。`,
    )
  }
}

interface Complexity {
  depth: number
  cost: number
}

function measureQuery({ schema, document, operationName, variableValues }: ExecutionArgs): Complexity {
  const fragments = collectFragments(document)
  const operation = getOperationAST(document, operationName)
  const query = schema.getQueryType()
  const { coerced } = getVariableValues(schema, operation?.variableDefinitions ?? [], variableValues ?? {})
  // The executor rejects these with its own message, before it runs anything.
  if (!operation || !query || !coerced) return { depth: 0, cost: 0 }

  function measureFields(nodes: FieldNode[], parent: GraphQLObjectType, entries: number): Complexity {
    return nodes
      .map((node) => measureField(node, parent, entries))
      .reduce((sum, { depth, cost }) => ({ depth: Math.max(sum.depth, depth), cost: sum.cost + cost }), {
        depth: 0,
        cost: 0,
      })
  }

  /** `entries` is the assumed length of this field, if it is a list. */
  function measureField(node: FieldNode, parent: GraphQLObjectType, entries: number): Complexity {
    const field =
      [SchemaMetaFieldDef, TypeMetaFieldDef].find(({ name }) => name === node.name.value) ??
      parent.getFields()[node.name.value]
    if (!field || !node.selectionSet) return { depth: 1, cost: 1 }
    const isIntrospection = field.name.startsWith('__')
    const isCall = parent === query && !isIntrospection
    const { depth, cost } = measureFields(
      listSubfields([node], fragments),
      getNamedType(field.type) as GraphQLObjectType,
      field.args.some(({ name }) => name === 'size')
        ? getPageSize(getArgumentValues(field, node, coerced))
        : ASSUMED_LIST_LENGTH,
    )
    return {
      // The usual introspection query is deeper than any other. Validation bounds how its lists nest.
      depth: isIntrospection ? 1 : depth + 1,
      cost: (isCall ? CALL_COST : 1) + cost * (isListType(getNullableType(field.type)) ? entries : 1),
    }
  }

  return measureFields(listSubfields([operation], fragments), query, 1)
}

/**
 * The procedure rejects a size out of range. It is clamped here, so that a negative one cannot offset the cost of
 * another field.
 */
function getPageSize({ size, ids, skuIds }: Record<string, unknown>): number {
  const requestedIds = ids ?? skuIds
  if (typeof size === 'number') return Math.min(Math.max(size, 1), MAX_PAGE_SIZE)
  return Array.isArray(requestedIds) ? Math.max(requestedIds.length, 1) : DEFAULT_PAGE_SIZE
}

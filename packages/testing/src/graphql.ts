import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  type GraphQLObjectType,
  isObjectType,
} from 'graphql'
import pg from 'pg'
import { expect, vi } from 'vitest'
import type { Caller } from './caller.ts'

export const sendQuery = (caller: Caller, query: string, variables?: object) =>
  caller.post('/api/graphql', { query, variables })

/** The data of a response that has to be free of errors. */
export async function read(caller: Caller, query: string, variables?: object) {
  const { status, body } = await sendQuery(caller, query, variables)
  expect([status, body.errors]).toEqual([200, undefined])
  return body.data
}

export const fetchSchema = async (caller: Caller) =>
  buildClientSchema(await read(caller, getIntrospectionQuery()))

/** The types that have a route of their own. A field that leads to one is a link, and is not in REST's response. */
const RESOURCES = ['Order', 'Product', 'Sku', 'Stock']

/** Selects every field of a type, but for links. */
export function selectAllFields(type: GraphQLObjectType): string {
  const fields = Object.values(type.getFields()).map(({ name, type: fieldType }) => {
    if (isObjectType(fieldType) && RESOURCES.includes(fieldType.name)) return ''
    const inner = getNamedType(fieldType)
    return isObjectType(inner) ? `${name} ${selectAllFields(inner)}` : name
  })
  return `{ ${fields.join(' ')} }`
}

/** Not those of authentication, the request log or the worker, which run on their own schedules. */
const BUSINESS_TABLES = /\b(orders|order_\w+|shipments|returns|payments|products|skus|stock_\w+|warehouses)\b/

/** The statements on business tables that the driver sends to PostgreSQL meanwhile. */
export async function recordStatements(work: () => Promise<unknown>) {
  const query = vi.spyOn(pg.Client.prototype, 'query')
  try {
    await work()
    return query.mock.calls
      .map(([statement]) => (typeof statement === 'string' ? statement : statement.text))
      .filter((text) => BUSINESS_TABLES.test(text))
  } finally {
    query.mockRestore()
  }
}

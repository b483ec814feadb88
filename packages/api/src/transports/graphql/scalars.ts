import {
  GraphQLBoolean,
  GraphQLError,
  GraphQLFloat,
  GraphQLID,
  GraphQLInt,
  GraphQLScalarType,
  GraphQLString,
} from 'graphql'
import type { JsonSchema } from './signature.ts'

function parseSafeInteger(value: unknown): number {
  if (Number.isSafeInteger(value)) return value as number
  throw new GraphQLError('SafeInt takes a whole number of up to 53 bits.')
}

const SafeInt = new GraphQLScalarType({
  name: 'SafeInt',
  description: 'A whole number that may need more than the 32 bits of `Int`, and at most 53. A JSON number.',
  serialize: parseSafeInteger,
  parseValue: parseSafeInteger,
})

const Json = new GraphQLScalarType({ name: 'JSON', description: 'Any JSON value.' })

export function toScalarType(schema: JsonSchema, field: string): GraphQLScalarType {
  const { type, minimum = -Infinity, maximum = Infinity } = schema
  switch (type) {
    case 'string':
      return field === 'id' || field === 'ids' ? GraphQLID : GraphQLString
    case 'integer':
      return minimum >= -(2 ** 31) && maximum < 2 ** 31 ? GraphQLInt : SafeInt
    case 'number':
      return GraphQLFloat
    case 'boolean':
      return GraphQLBoolean
    default:
      return Json
  }
}

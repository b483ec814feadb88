import { type GraphQLFieldConfig, GraphQLObjectType, GraphQLSchema } from 'graphql'
import { ROOTS } from './graph.ts'
import { callProcedure, type ResolverContext } from './resolvers.ts'
import { type Shape, signatureOf } from './signature.ts'
import { Types } from './types.ts'

export function graphqlSchema(): GraphQLSchema {
  const definitions = Object.values(ROOTS).flatMap((path) => Object.entries(signatureOf(path).definitions))
  const types = new Types(Object.fromEntries(definitions))

  function rootField(path: string): GraphQLFieldConfig<unknown, ResolverContext> {
    const { description, input, output } = signatureOf(path)
    // It may be null, so that one refusal leaves the other fields of a query standing.
    const type = types.answer(output)
    return {
      type,
      description,
      args: types.arguments(withoutEmbed(input), type.name),
      resolve: callProcedure(path),
    }
  }

  const fields = Object.fromEntries(Object.entries(ROOTS).map(([name, path]) => [name, rootField(path)]))
  return new GraphQLSchema({
    description:
      "Waybill's orders, shipments, catalogue and stock, to read. Changes go through REST or tRPC.",
    query: new GraphQLObjectType({ name: 'Query', fields }),
  })
}

/** The selection says what to embed. */
function withoutEmbed(input: Shape): Shape {
  const parameters = Object.entries(input.properties ?? {}).filter(([name]) => name !== 'embed')
  return { ...input, properties: Object.fromEntries(parameters) }
}

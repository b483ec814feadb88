import type { AnyTRPCRouter } from '@trpc/server'
import { type GraphQLFieldConfig, GraphQLObjectType, GraphQLSchema } from 'graphql'
import { GRAPHQL_ROOTS } from './graph.ts'
import { callProcedure, type ResolverContext } from './resolvers.ts'
import { readSignature, type Shape } from './signature.ts'
import { Types } from './types.ts'

export function createGraphqlSchema(router: AnyTRPCRouter): GraphQLSchema {
  const definitions = Object.values(GRAPHQL_ROOTS).flatMap((path) =>
    Object.entries(readSignature(router, path).definitions),
  )
  const types = new Types(router, Object.fromEntries(definitions))

  function rootField(path: string): GraphQLFieldConfig<unknown, ResolverContext> {
    const signature = readSignature(router, path)
    const { description, input, output } = signature
    // Nullable, so that an error in one root field does not null the others.
    const type = types.answer(output)
    return {
      type,
      description,
      args: types.arguments(withoutEmbed(input), type.name),
      resolve: callProcedure(path, signature),
    }
  }

  const fields = Object.fromEntries(
    Object.entries(GRAPHQL_ROOTS).map(([name, path]) => [name, rootField(path)]),
  )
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

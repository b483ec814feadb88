import type { AnyTRPCRouter } from '@trpc/server'
import { type GraphQLFieldConfig, GraphQLObjectType, GraphQLSchema } from 'graphql'
import { GRAPHQL_ROOTS } from './graph.ts'
import { createRootResolver, type ResolverContext } from './resolvers.ts'
import { readSignature, type JsonSchema } from './signature.ts'
import { TypeBuilder } from './type-builder.ts'

export function createGraphqlSchema(router: AnyTRPCRouter): GraphQLSchema {
  const definitions = Object.values(GRAPHQL_ROOTS).flatMap((path) =>
    Object.entries(readSignature(router, path).definitions),
  )
  const types = new TypeBuilder(router, Object.fromEntries(definitions))

  function createRootField(path: string): GraphQLFieldConfig<unknown, ResolverContext> {
    const signature = readSignature(router, path)
    const { description, input, output } = signature
    // Nullable, so that an error in one root field does not null the others.
    const type = types.getOutputType(output)
    return {
      type,
      description,
      args: types.toArguments(omitEmbed(input), type.name),
      resolve: createRootResolver(path, signature),
    }
  }

  const fields = Object.fromEntries(
    Object.entries(GRAPHQL_ROOTS).map(([name, path]) => [name, createRootField(path)]),
  )
  return new GraphQLSchema({
    description:
      "Waybill's orders, shipments, catalogue and stock, to read. Changes go through REST or tRPC.",
    query: new GraphQLObjectType({ name: 'Query', fields }),
  })
}

/** The selection says what to embed. */
function omitEmbed(input: JsonSchema): JsonSchema {
  const parameters = Object.entries(input.properties ?? {}).filter(([name]) => name !== 'embed')
  return { ...input, properties: Object.fromEntries(parameters) }
}

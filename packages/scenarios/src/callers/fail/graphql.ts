import type * as Api from '../types.ts'

const QUERIES = [
  '{ orders(size: 0) { data { id } } }',
  '{ order(id: "ord_none") { id } }',
]

export async function run(
  graphql: Api.Graphql,
): Promise<Api.Problem[]> {
  const problems = []
  for (const query of QUERIES) {
    // A field has failed, not the request,
    // so the status is 200.
    const { errors = [] } =
      await graphql.send(query)
    for (const { extensions } of errors)
      problems.push(extensions.problem)
  }
  return problems
}

import type * as Api from '../types.ts'

export async function run(
  rest: Api.Rest,
  { drafts }: { drafts: Api.Draft[] },
): Promise<Api.Problem[]> {
  const problems = []
  for (const draft of drafts) {
    const response = await rest.send(
      '/api/v1/orders',
      { method: 'POST', json: draft },
    )
    // The body is an RFC 9457 problem.
    if (!response.ok)
      problems.push(
        (await response.json()) as Api.Problem,
      )
  }
  return problems
}

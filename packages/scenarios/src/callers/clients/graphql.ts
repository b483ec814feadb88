import type { Problem } from '@waybill/api/schemas'

interface Result<Data> {
  data: Data
  errors?: {
    message: string
    extensions: { problem: Problem }
  }[]
}

export interface Graphql {
  send: <Data>(
    query: string,
    variables?: object,
  ) => Promise<Result<Data>>
  /** The response type is not checked. */
  query: <Data>(
    query: string,
    variables?: object,
  ) => Promise<Data>
}

export function connect(
  origin: string,
  fetch: typeof globalThis.fetch,
): Graphql {
  async function send<Data>(
    text: string,
    variables?: object,
  ): Promise<Result<Data>> {
    // Strip indentation to save bytes.
    const query = text.replace(/\n\s*/g, ' ')
    const url = `${origin}/api/graphql`
    const response = await fetch(url, {
      method: 'POST',
      headers: {
        'Content-Type': 'application/json',
      },
      body: JSON.stringify({
        query,
        variables,
      }),
    })
    return (await response.json()) as Result<Data>
  }

  async function query<Data>(
    text: string,
    variables?: object,
  ): Promise<Data> {
    const { data, errors } = await send<Data>(
      text,
      variables,
    )
    if (errors) throw Error(errors[0]?.message)
    return data
  }

  return { send, query }
}

import type { Problem } from '@waybill/api/schemas'

interface Options {
  method?: string
  headers?: Record<string, string>
  json?: object
}

export interface Rest {
  send: (
    path: string,
    options?: Options,
  ) => Promise<Response>
  /** The response type is not checked. */
  json: <Body>(
    path: string,
    options?: Options,
  ) => Promise<Body>
}

export function connect(
  origin: string,
  fetch: typeof globalThis.fetch,
): Rest {
  const send: Rest['send'] = (
    path,
    { method, headers, json } = {},
  ) =>
    fetch(origin + path, {
      method,
      headers: {
        ...headers,
        ...(json && {
          'Content-Type': 'application/json',
        }),
      },
      body: json && JSON.stringify(json),
    })

  async function json<Body>(
    path: string,
    options?: Options,
  ): Promise<Body> {
    const response = await send(path, options)
    const body: unknown = await response.json()
    if (response.ok) return body as Body
    throw Error((body as Problem).detail)
  }

  return { send, json }
}

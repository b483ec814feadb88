import createClient, { type Client } from 'openapi-fetch'
import { WaybillError } from './errors.ts'
import type { paths } from './generated/schema.ts'
import type { ApiResponse } from './messages.ts'
import type { Transport } from './transport.ts'

/** An openapi-fetch client. It returns API errors as `error` instead of throwing them. */
export function createRestClient(transport: Transport): Client<paths> {
  return createClient<paths>({
    baseUrl: transport.baseUrl,
    async fetch(request) {
      const { method, url, headers, signal } = request
      const apiRequest = {
        method,
        url: new URL(url),
        headers,
        body: request.body ? await request.blob() : undefined,
      }
      try {
        return await transport.call(apiRequest, { signal }, toFetchResponse)
      } catch (error) {
        if (error instanceof WaybillError) return Response.json(error.problem, error)
        throw error
      }
    },
  })
}

function toFetchResponse({ status, headers, body }: ApiResponse): Response {
  return new Response(body.length > 0 ? body : null, { status, headers })
}

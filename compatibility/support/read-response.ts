import { createHash } from 'node:crypto'
import type { Installation } from './release.ts'

/** What a GET returns, in the form in which it is recorded. tRPC is called as the owner, REST as the plain client. */
export async function readResponse(
  url: string,
  path: string,
  { owner, clients }: Pick<Installation, 'owner' | 'clients'>,
): Promise<unknown> {
  const isTrpc = path.startsWith('/api/trpc/')
  const response = await fetch(url + path, {
    headers: isTrpc
      ? { cookie: owner.cookie, origin: url }
      : { authorization: `Bearer ${clients.plain.key}` },
  })
  if (!response.ok) throw new Error(`GET ${path} gave ${response.status}: ${await response.text()}`)
  if (path.endsWith('/file')) {
    const bytes = new Uint8Array(await response.arrayBuffer())
    return { sha256: createHash('sha256').update(bytes).digest('hex') }
  }
  const body = (await response.json()) as { page?: object; data?: unknown[] }
  // A cursor is opaque, so a list is its entries alone.
  return body.page ? body.data : body
}

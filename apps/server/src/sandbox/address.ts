import { createHash } from 'node:crypto'
import { getConnectionConfig } from '@waybill/db/connection'
import pg from 'pg'

/** The sandbox database is on the same server as the main database, and uses the same role. */
export interface SandboxAddress {
  url: string
  name: string
  role: string
}

/** Existing sandbox databases have this suffix. */
const SUFFIX = '_practice'
const MAX_NAME_BYTES = 63

export function getSandboxAddress(databaseUrl: string): SandboxAddress {
  // The driver knows the defaults for what a URL leaves out. This does not connect.
  const { database = '', user = '' } = new pg.Client(getConnectionConfig(databaseUrl))
  const name = getSandboxName(database)
  // Not `new URL`, which rejects the empty host before `?host=/a/socket`.
  const url = databaseUrl.replace(/^([^/]*\/\/[^/?#]*)[^?#]*/, (_, server) => `${server}/${encodeURI(name)}`)
  return { url, name, role: user }
}

/** PostgreSQL truncates long names, which could turn the sandbox's name into the main database's. */
function getSandboxName(database: string): string {
  if (Buffer.byteLength(database + SUFFIX) <= MAX_NAME_BYTES) return database + SUFFIX
  return `waybill_${createHash('sha256').update(database).digest('hex').slice(0, 16)}${SUFFIX}`
}

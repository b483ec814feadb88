import { createHash } from 'node:crypto'
import pg from 'pg'

/** Where the practice copy lives: on the same server as the real database, and under the same role. */
export interface CopyAddress {
  url: string
  name: string
  role: string
}

const SUFFIX = '_practice'
const LONGEST_NAME = 63

export function copyAddressOf(databaseUrl: string): CopyAddress {
  // The driver knows the defaults for what a URL leaves out. This does not connect.
  const { database = '', user = '' } = new pg.Client(databaseUrl)
  const name = copyNameOf(database)
  // Not `new URL`, which refuses the empty host in front of `?host=/a/socket`.
  const url = databaseUrl.replace(/^([^/]*\/\/[^/?#]*)[^?#]*/, (_, server) => `${server}/${encodeURI(name)}`)
  return { url, name, role: user }
}

/** PostgreSQL would cut a long name short, and could so arrive at the real one. */
function copyNameOf(database: string): string {
  if (Buffer.byteLength(database + SUFFIX) <= LONGEST_NAME) return database + SUFFIX
  return `waybill_${createHash('sha256').update(database).digest('hex').slice(0, 16)}${SUFFIX}`
}

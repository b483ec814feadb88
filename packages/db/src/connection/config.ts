import pg from 'pg'
import { getSslMode, getTlsOptions, TLS_PARAMETERS } from './tls.ts'

/** `new URL` would reject the empty host before `?host=/a/socket`. */
function splitUrl(url: string): { base: string; query: URLSearchParams } {
  const [base = '', ...rest] = url.split('?')
  return { base, query: new URLSearchParams(rest.join('?')) }
}

/** Every connection starts from this, and never from the URL itself. */
export function getConnectionConfig(url: string): pg.ClientConfig {
  const { base, query } = splitUrl(url)
  // What pg finds in a URL overrides the rest of its configuration.
  const others = new URLSearchParams([...query].filter(([name]) => !TLS_PARAMETERS.test(name)))
  const connectionString = others.size > 0 ? `${base}?${others.toString()}` : base
  // The driver knows the defaults for what a URL leaves out. This does not connect.
  const isSocket = new pg.Client(connectionString).host.startsWith('/')
  return {
    connectionString,
    ssl: !isSocket && getTlsOptions(query),
    sslnegotiation: query.get('sslnegotiation') === 'direct' ? 'direct' : undefined,
  }
}

/** Asks the server which of its two choices `sslmode=prefer` or `allow` gets, and returns a URL with that one. */
export async function resolveSslMode(url: string): Promise<string> {
  const { base, query } = splitUrl(url)
  const mode = getSslMode(query)
  if (mode !== 'prefer' && mode !== 'allow') return url

  const client = new pg.Client({ ...getConnectionConfig(url), connectionTimeoutMillis: 10_000 })
  const isRefused = await client
    .on('error', () => {})
    .connect()
    .then(() => false, isEncryptionRefusal)
  await client.end()
  const usesTls = mode === 'prefer' ? !isRefused : isRefused
  query.set('sslmode', usesTls ? 'require' : 'disable')
  return `${base}?${query.toString()}`
}

/** 28000 comes from pg_hba.conf. The two texts are pg's and PgBouncer's, which have no code of their own. */
function isEncryptionRefusal({ code, message }: NodeJS.ErrnoException): boolean {
  return code === '28000' || /does not support SSL|^SSL required/.test(message)
}

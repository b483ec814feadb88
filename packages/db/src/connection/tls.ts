// The TLS parameters of a database URL, as libpq reads them: https://www.postgresql.org/docs/18/libpq-ssl.html
// pg itself treats every mode as `verify-full`, and `sslrootcert=system` as the name of a file.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import tls from 'node:tls'
import { SetupError } from '../setup-error.ts'

export const TLS_PARAMETERS = /^ssl(mode|rootcert|crl|cert|key|password|negotiation)?$/

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'] as const

/** `no-verify` is pg's own mode. */
type SslMode = (typeof MODES)[number] | 'no-verify'

/** pg's own parameter `ssl`. */
const MODES_BY_SSL: Record<string, SslMode> = {
  true: 'verify-full',
  1: 'verify-full',
  false: 'disable',
  0: 'disable',
  'no-verify': 'no-verify',
}

const DEFAULT_FILES = {
  sslrootcert: 'root.crt',
  sslcrl: 'root.crl',
  sslcert: 'postgresql.crt',
  sslkey: 'postgresql.key',
}

/** Debian's, Red Hat's, and that of macOS and Alpine. */
const SYSTEM_BUNDLES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/cert.pem',
]

function getParameter(query: URLSearchParams, name: string): string | undefined {
  return query.getAll(name).at(-1) || process.env[`PG${name.toUpperCase()}`] || undefined
}

export function getSslMode(query: URLSearchParams): SslMode {
  const usesSystemRoots = getParameter(query, 'sslrootcert') === 'system'
  const impliesTls = usesSystemRoots || [...query.keys()].some((name) => TLS_PARAMETERS.test(name))
  const name =
    query.getAll('sslmode').at(-1) ||
    MODES_BY_SSL[query.get('ssl') ?? ''] ||
    process.env.PGSSLMODE ||
    (impliesTls ? 'verify-full' : 'disable')
  const mode = name === 'no-verify' ? name : MODES.find((each) => each === name)
  if (!mode) throw new SetupError(`The database's sslmode must be one of ${MODES.join(', ')}.`)
  // Anyone can get a certificate from a public authority, so only its host name proves anything.
  if (usesSystemRoots && mode !== 'verify-full')
    throw new SetupError(`sslrootcert=system needs sslmode=verify-full, and the database's is ${mode}.`)
  return mode
}

/** `allow` and `prefer` give their first choice. `resolveSslMode` knows the second. */
export function getTlsOptions(query: URLSearchParams): tls.ConnectionOptions | false {
  const mode = getSslMode(query)
  if (mode === 'disable' || mode === 'allow') return false

  const isSystem = getParameter(query, 'sslrootcert') === 'system'
  const ca = isSystem ? readSystemRoots() : readFile(query, 'sslrootcert')
  const secureContext = createSecureContext({
    ca,
    crl: readFile(query, 'sslcrl'),
    cert: readFile(query, 'sslcert'),
    key: readFile(query, 'sslkey'),
    passphrase: query.get('sslpassword') ?? undefined,
  })
  // With no root certificate, libpq refuses both verifying modes. Node's roots serve, with the host name checked.
  if (mode === 'verify-full' || (mode === 'verify-ca' && !ca)) return { secureContext }
  if (mode === 'no-verify' || !ca) return { secureContext, rejectUnauthorized: false }
  return { secureContext, checkServerIdentity: () => undefined }
}

function readFile(query: URLSearchParams, name: keyof typeof DEFAULT_FILES): Buffer | undefined {
  const named = getParameter(query, name)
  if (named) return readNamedFile(named, name)
  const folder =
    process.platform === 'win32'
      ? path.join(process.env.APPDATA ?? '', 'postgresql')
      : path.join(os.homedir(), '.postgresql')
  const file = path.join(folder, DEFAULT_FILES[name])
  return fs.existsSync(file) ? readNamedFile(file, name) : undefined
}

/** Undefined where the system has no bundle, which leaves Node's own roots. */
function readSystemRoots(): Buffer | undefined {
  const file = process.env.SSL_CERT_FILE || SYSTEM_BUNDLES.find((each) => fs.existsSync(each))
  return file ? readNamedFile(file, 'sslrootcert') : undefined
}

function readNamedFile(file: string, parameter: string): Buffer {
  try {
    return fs.readFileSync(file)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new SetupError(`Cannot read the database's ${parameter}, ${file} (${code}).`, { cause: error })
  }
}

function createSecureContext(options: tls.SecureContextOptions): tls.SecureContext {
  try {
    return tls.createSecureContext(options)
  } catch (error) {
    throw new SetupError(`Cannot use the database's TLS files: ${(error as Error).message}.`, {
      cause: error,
    })
  }
}

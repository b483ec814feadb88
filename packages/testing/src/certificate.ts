import { execFileSync } from 'node:child_process'
import path from 'node:path'

/** A self-signed certificate for the name `localhost`, and not for its address. It is its own root. */
export function createCertificate(folder: string, name = 'server') {
  const [cert, key] = [path.join(folder, `${name}.crt`), path.join(folder, `${name}.key`)]
  execFileSync(
    'openssl',
    [
      ...'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2'.split(' '),
      ...['-subj', `/CN=${name}`, '-addext', 'subjectAltName=DNS:localhost', '-out', cert, '-keyout', key],
    ],
    { stdio: 'pipe' },
  )
  return { cert, key }
}

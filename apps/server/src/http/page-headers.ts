import { randomBytes } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

type Headers = Record<string, string>

/** The security headers of an HTML page, with any extra sources for its scripts. */
export function getPageHeaders(...scriptSources: string[]): Headers {
  return {
    'content-security-policy': [
      "default-src 'none'",
      `script-src ${["'self'", ...scriptSources].join(' ')}`,
      // Mantine and the reference's viewer write `style` attributes, which no nonce can cover.
      "style-src 'self' 'unsafe-inline'",
      "img-src 'self' data:",
      "font-src 'self'",
      "connect-src 'self'",
      "form-action 'self'",
      "base-uri 'none'",
      "object-src 'none'",
      "frame-ancestors 'none'",
    ].join('; '),
    'x-content-type-options': 'nosniff',
    // Set-up and invitation links carry their token in the query.
    'referrer-policy': 'same-origin',
    'permissions-policy': 'camera=(), microphone=(), geolocation=(), payment=(), usb=()',
    'cross-origin-opener-policy': 'same-origin',
  }
}

/**
 * Returns the security headers for one Next.js response, and sets the same nonce on the request for Next.js to use in
 * its scripts.
 */
export function prepareConsoleHeaders(
  req: Pick<IncomingMessage, 'headers'>,
  { publicUrl, dev = false }: { publicUrl: string | undefined; dev?: boolean },
): Headers {
  const nonce = randomBytes(16).toString('base64')
  // In development, React rebuilds the server's stack traces with `eval`.
  const headers = getPageHeaders(`'nonce-${nonce}'`, ...(dev ? ["'unsafe-eval'"] : []))
  // Next.js takes the nonce from the first and the root layout from the second, so neither may be the caller's own.
  req.headers['content-security-policy'] = headers['content-security-policy']
  req.headers['x-nonce'] = nonce
  // No `includeSubDomains`: subdomains may belong to other services.
  if (publicUrl?.startsWith('https:')) headers['strict-transport-security'] = 'max-age=31536000'
  return headers
}

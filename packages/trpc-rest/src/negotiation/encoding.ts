import Negotiator from 'negotiator'
import { memoizeByHeader } from './memoize.ts'

/** Selects the client's preferred content encoding. Ties go to the first one offered. */
export function createEncodingNegotiator(offered: readonly string[]): (header: string) => string | undefined {
  return memoizeByHeader((header) => {
    // The `preferred` option of negotiator 1.0 is missing from its published types.
    const negotiator: { encoding(offered: string[], options: { preferred: string[] }): string | undefined } =
      new Negotiator({ headers: { 'accept-encoding': header } })
    const candidates = [...offered, 'identity']
    const choice = negotiator.encoding(candidates, { preferred: candidates })
    return choice === 'identity' ? undefined : choice
  })
}

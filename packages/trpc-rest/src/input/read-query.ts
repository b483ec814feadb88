import type { Endpoint } from '../core/endpoint.ts'
import type { Exchange } from '../core/exchange.ts'
import { RestError } from '../problems/rest-error.ts'
import { nest } from './nest.ts'
import { parseUrlEncoded, type Entry } from './url-encoded.ts'

/** Parts the query into the procedure's parameters and the adapter's own. */
export function readQuery(exchange: Exchange, { route, ownParameters }: Endpoint): void {
  const { query } = exchange.info
  if (query === '') return
  const entries = parseUrlEncoded(query)
  if (!entries) throw new RestError('MALFORMED_URL', { detail: (say) => say.malformedUrl })

  const others: Entry[] = []
  for (const entry of entries) {
    const [name, value] = entry
    if (ownParameters.includes(name)) {
      const own = (exchange.ownParameters ??= {})
      own[name] = name in own ? `${own[name]},${value}` : value
    } else others.push(entry)
  }
  if (others.length > 0) exchange.query = nest(others, route.inputFields, exchange.settings.limits.depth)
}

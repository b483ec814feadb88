import { parseUrlEncoded, type Entry } from '../bodies/url-encoded.ts'
import { RestError } from '../problems/rest-error.ts'
import type { Endpoint } from '../request/endpoint.ts'
import type { RequestState } from '../request/request-state.ts'
import { nestEntries } from './nest-entries.ts'

/** Splits the query into the procedure's parameters and the reserved ones. */
export function readQuery(state: RequestState, { route, reservedParameters }: Endpoint): void {
  const { query } = state.info
  if (query === '') return
  const entries = parseUrlEncoded(query)
  if (!entries) throw new RestError('MALFORMED_URL', { detail: (messages) => messages.malformedUrl })

  const others: Entry[] = []
  for (const entry of entries) {
    const [name, value] = entry
    if (reservedParameters.includes(name)) {
      const reserved = (state.reservedParameters ??= {})
      reserved[name] = name in reserved ? `${reserved[name]},${value}` : value
    } else others.push(entry)
  }
  if (others.length > 0) state.query = nestEntries(others, route.inputFields, state.settings.limits.depth)
}

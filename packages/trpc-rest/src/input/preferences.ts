import type { Endpoint } from '../core/endpoint.ts'
import type { Exchange } from '../core/exchange.ts'
import { parseFields, resourceShapeOf } from '../fields/fields.ts'
import { acceptsEvents, notAcceptable } from '../negotiation/media-type.ts'
import { invalidParameters } from '../problems/invalid-parameters.ts'
import type { ParameterFault } from '../problems/rest-error.ts'
import { parseBoolean } from './scalars.ts'

/** Reads how the caller wants the answer. It is done before the call, so that a refusal has changed nothing. */
export function readPreferences(exchange: Exchange, endpoint: Endpoint): void {
  const { ownParameters, settings } = exchange
  if (ownParameters) readOwnParameters(exchange, endpoint, ownParameters)
  if (settings.envelope?.when && exchange.hasContext)
    exchange.enveloped ??= settings.envelope.when(exchange.ctx)

  const { answers, method } = endpoint.route
  const accept = exchange.host.header('accept')
  if (answers === 'events' && !acceptsEvents(accept))
    throw notAcceptable([{ mediaType: 'text/event-stream' }])
  exchange.offer =
    endpoint.chooseOffer(accept) ?? (settings.dialect.permissive ? endpoint.offers[0] : undefined)
  // A GET without an output schema may yet return a file, and running it does no harm.
  const needsOffer = answers === 'data' || (answers === 'unknown' && method !== 'GET')
  if (needsOffer && !exchange.offer) throw notAcceptable(endpoint.offers)
}

function readOwnParameters(exchange: Exchange, { route }: Endpoint, own: Record<string, string>): void {
  const faults: ParameterFault[] = []
  const flag = (parameter: string): boolean | undefined => {
    const text = own[parameter]
    if (text === undefined) return undefined
    const value = text === '' ? true : parseBoolean(text)
    if (value === undefined) faults.push({ parameter, detail: (say) => say.expectedBoolean })
    return value
  }
  exchange.pretty = flag('pretty') ?? false
  exchange.enveloped = flag('envelope')

  if (own.fields) {
    const { tree, unknown } = parseFields(own.fields, resourceShapeOf(route), exchange.settings.limits.depth)
    for (const name of unknown)
      faults.push({ parameter: 'fields', detail: (say) => say.unknownFieldName(name) })
    exchange.fields = tree
  }
  if (faults.length > 0) throw invalidParameters(faults)
}

import { getResourceShape, parseFields } from '../fields/fields.ts'
import { acceptsEvents, createNotAcceptableError } from '../negotiation/media-type.ts'
import { createInvalidParametersError } from '../problems/invalid-parameters.ts'
import type { ParameterError } from '../problems/rest-error.ts'
import type { Endpoint } from '../request/endpoint.ts'
import type { RequestState } from '../request/request-state.ts'
import { parseBoolean } from './scalars.ts'

/**
 * Reads the client's response preferences. Runs before the procedure, so that a rejected request has no side effects.
 */
export function readPreferences(state: RequestState, endpoint: Endpoint): void {
  const { reservedParameters, settings } = state
  if (reservedParameters) readReservedParameters(state, endpoint, reservedParameters)
  if (settings.envelope?.when && state.hasContext) state.enveloped ??= settings.envelope.when(state.ctx)

  const { responseKind, method } = endpoint.route
  const accept = state.host.header('accept')
  if (responseKind === 'events' && !acceptsEvents(accept))
    throw createNotAcceptableError([{ mediaType: 'text/event-stream' }])
  state.representation =
    endpoint.chooseRepresentation(accept) ??
    (settings.compat.permissive ? endpoint.representations[0] : undefined)
  // A GET without an output schema may still return a file, and it is safe to run.
  const needsRepresentation = responseKind === 'data' || (responseKind === 'unknown' && method !== 'GET')
  if (needsRepresentation && !state.representation) throw createNotAcceptableError(endpoint.representations)
}

function readReservedParameters(
  state: RequestState,
  { route }: Endpoint,
  values: Record<string, string>,
): void {
  const errors: ParameterError[] = []
  const readFlag = (parameter: string): boolean | undefined => {
    const text = values[parameter]
    if (text === undefined) return undefined
    const value = text === '' ? true : parseBoolean(text)
    if (value === undefined) errors.push({ parameter, detail: (messages) => messages.expectedBoolean })
    return value
  }
  state.pretty = readFlag('pretty') ?? false
  state.enveloped = readFlag('envelope')

  if (values.fields) {
    const { tree, unknown } = parseFields(values.fields, getResourceShape(route), state.settings.limits.depth)
    for (const name of unknown)
      errors.push({ parameter: 'fields', detail: (messages) => messages.unknownFieldName(name) })
    state.fields = tree
  }
  if (errors.length > 0) throw createInvalidParametersError(errors)
}

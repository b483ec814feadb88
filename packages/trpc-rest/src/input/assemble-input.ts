import type { Body } from '../bodies/read-body.ts'
import { createInvalidParametersError } from '../problems/invalid-parameters.ts'
import { RestError } from '../problems/rest-error.ts'
import type { Endpoint } from '../request/endpoint.ts'
import type { RequestState } from '../request/request-state.ts'
import type { PathValues } from '../routes/route-tree.ts'
import { getFieldLocation, type Route } from '../routes/route.ts'
import { isRecord, setOwn, type Fields } from '../shapes/records.ts'
import { coerceFields } from './coerce-text.ts'
import { nestEntries } from './nest-entries.ts'
import { reviveJson } from './revive-json.ts'

/** Merges the path, body and query into the procedure's raw input, in that order of precedence. */
export function assembleInput(
  state: RequestState,
  endpoint: Endpoint,
  pathValues: PathValues | undefined,
  body: Body | undefined,
): unknown {
  const { route } = endpoint
  const { inputShape } = route
  const { depth } = state.settings.limits
  state.hasBody = body !== undefined

  let json = body?.kind === 'value' ? body.value : undefined
  const form = body?.kind === 'form' ? nestEntries(body.entries, route.inputFields, depth) : undefined
  const query = getQueryFields(state, endpoint, form ?? json)
  if (inputShape.variants.length === 0) return undefined
  if (body?.kind === 'form' && takesOnlyFormData(route)) return toFormData(body, pathValues)
  if (endpoint.needsJsonRevival) json = reviveJson(json, inputShape)

  const text =
    query || form ? { ...query, ...form, ...pathValues } : (pathValues ?? getLastEventId(state, route))
  if (text && route.responseKind === 'events') Object.assign(text, getLastEventId(state, route))
  if (!text) return body || inputShape.optional || !inputShape.allows('object') ? json : {}
  if (json === undefined) return coerceFields(text, inputShape, depth)

  if (!isRecord(json))
    throw new RestError('MALFORMED_BODY', { detail: (messages) => messages.expectedObject })
  const siblings = inputShape.objects.length > 1 ? { ...json, ...text } : text
  const coerced = coerceFields(text, inputShape, depth, siblings)
  for (const key of Object.keys(coerced)) setOwn(json, key, coerced[key])
  return json
}

/** Returns the query fields that belong in the input. Throws for unknown parameters if `unknownQuery` is `reject`. */
function getQueryFields(state: RequestState, { route, strict }: Endpoint, body: unknown): Fields | undefined {
  const { query } = state
  if (!query) return undefined
  const inBody = (name: string): boolean => isRecord(body) && Object.hasOwn(body, name)
  const rejects = state.settings.options.unknownQuery === 'reject'
  if (!rejects && route.otherFields === 'body') return undefined

  if (rejects) {
    const unknown = Object.keys(query).filter((name) => !isQueryField(route, name))
    // A strict schema reports them itself, together with all other validation errors.
    const schemaRejects = strict && unknown.every((name) => !route.inputFields.has(name) && !inBody(name))
    if (unknown.length > 0 && !schemaRejects) {
      throw createInvalidParametersError(
        unknown.map((parameter) => ({ parameter, detail: (messages) => messages.unknownParameter })),
      )
    }
  }

  const fields =
    body === undefined ? query : Object.fromEntries(Object.entries(query).filter(([name]) => !inBody(name)))
  state.queryFields = Object.keys(fields)
  return fields
}

function isQueryField(route: Route, name: string): boolean {
  return (
    getFieldLocation(route, name) === 'query' && (route.inputFields.has(name) || route.inputShape.isOpen())
  )
}

/** tRPC resumes a subscription from the input field `lastEventId`, which a browser sends as a header. */
function getLastEventId({ host }: RequestState, route: Route): Fields | undefined {
  if (route.responseKind !== 'events' || !route.inputFields.has('lastEventId')) return undefined
  const lastEventId = host.header('last-event-id')
  return lastEventId === undefined ? undefined : { lastEventId }
}

/** `z.instanceof(FormData)` is tRPC's own way to take a form. */
function takesOnlyFormData({ inputShape }: Route): boolean {
  return inputShape.allows('formData') && !inputShape.allows('object')
}

function toFormData({ entries }: Body & { kind: 'form' }, pathValues: PathValues | undefined): FormData {
  const form = new FormData()
  for (const [name, value] of entries as Iterable<readonly [string, string | Blob]>) form.append(name, value)
  for (const [name, value] of Object.entries(pathValues ?? {})) form.set(name, value)
  return form
}

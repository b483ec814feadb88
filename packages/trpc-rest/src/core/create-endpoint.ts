import { resolveBodyLimits } from '../bodies/limits.ts'
import { needsReviving } from '../input/revive-json.ts'
import { createMediaTypeNegotiator, listRepresentations } from '../negotiation/media-type.ts'
import type { Endpoint } from '../request/endpoint.ts'
import type { Settings } from '../request/settings.ts'
import { compileTemplate } from '../routes/path-template.ts'
import type { Route } from '../routes/route.ts'
import { DeprecationSchedule } from '../versions/schedule.ts'

export function createEndpoint(route: Route, settings: Settings, builtIn = false): Endpoint {
  const { meta, inputShape } = route
  const representations = listRepresentations(meta, settings.options.formats ?? [])
  const vary = new Set([...(representations.length > 1 ? ['Accept'] : []), ...settings.vary])
  const unknown = meta.versions?.find((version) => !settings.versions?.has(version))
  if (unknown !== undefined) throw new Error(`${route.name}: the version ${unknown} is not in versions.list.`)

  return {
    route,
    builtIn,
    reservedParameters: settings.reservedParameters.filter((name) => !route.inputFields.has(name)),
    limits: resolveBodyLimits(route, settings.limits),
    needsJsonRevival: needsReviving(inputShape),
    strict: inputShape.objects.length > 0 && inputShape.objects.every((object) => object.strict),
    representations,
    chooseRepresentation: createMediaTypeNegotiator(representations, settings.options.versions?.mediaType),
    vary: [...vary].join(', '),
    location: meta.location === undefined ? undefined : compileTemplate(meta.location),
    schedule: meta.lifecycle && new DeprecationSchedule(meta.lifecycle, route.name),
  }
}

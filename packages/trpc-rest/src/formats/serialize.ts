import { getResourceShape } from '../fields/fields.ts'
import type { ListOutput } from '../meta.ts'
import type { Representation } from '../negotiation/media-type.ts'
import type { RequestState } from '../request/request-state.ts'
import type { Route } from '../routes/route.ts'
import { toCsv } from './csv.ts'
import { toJson, toJsonValue, type Json } from './json.ts'
import { toXml } from './xml.ts'

export function serialize(
  { pretty, info, fields }: RequestState,
  route: Route,
  representation: Representation,
  value: unknown,
): string {
  switch (representation.format) {
    case 'json':
      return toJson(value, pretty)
    case 'xml':
      return toXml(toJsonValue(value), pretty)
    case 'csv':
      return toCsv(toJsonValue((value as ListOutput).data) as Json[], [
        ...(fields?.keys() ?? getResourceShape(route).getFieldNames()),
      ])
    case 'custom':
      return representation.render(value, info)
  }
}

import type { Exchange } from '../core/exchange.ts'
import { resourceShapeOf } from '../fields/fields.ts'
import type { ListOutput } from '../meta.ts'
import type { Offer } from '../negotiation/media-type.ts'
import type { Route } from '../routes/route.ts'
import { toCsv } from './csv.ts'
import { asJson, toJson, type Json } from './json.ts'
import { toXml } from './xml.ts'

export function serialize(
  { pretty, info, fields }: Exchange,
  route: Route,
  offer: Offer,
  value: unknown,
): string {
  switch (offer.format) {
    case 'json':
      return toJson(value, pretty)
    case 'xml':
      return toXml(asJson(value), pretty)
    case 'csv':
      return toCsv(asJson((value as ListOutput).data) as Json[], [
        ...(fields?.keys() ?? resourceShapeOf(route).fieldNames()),
      ])
    case 'custom':
      return offer.render(value, info)
  }
}

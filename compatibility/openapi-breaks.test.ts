import { beforeAll, describe, expect, it } from 'vitest'
import { findOpenApiBreaks, type OpenApiDocument } from './support/openapi-breaks.ts'
import { Release } from './support/release.ts'

const released = new Release('v1').readJson<OpenApiDocument>('openapi.json')

const getBody = (api, path: string) => api.paths[path].post.requestBody.content['application/json'].schema
const getEvent = (api, name: string) => api.webhooks[name].post.requestBody.content['application/json'].schema
const getParameter = (api, path: string, name: string) =>
  api.paths[path].get.parameters.find((each) => each.name === name)
const nullable = (schema: object) => ({ anyOf: [schema, { type: 'null' }] })

function rename(object: Record<string, unknown>, from: string, to: string) {
  object[to] = object[from]
  delete object[from]
}

/** A comparison takes seconds, so one copy has all the changes. */
function findBreaksAfter(changes: ((api) => unknown)[]) {
  const api = structuredClone(released)
  for (const change of changes) change(api)
  return findOpenApiBreaks(released, api)
}

const BREAKS: [what: string, change: (api) => unknown, said: RegExp][] = [
  ['a removed path', (api) => delete api.paths['/pick-list'], /`\/pick-list` was removed/],
  ['a removed method', (api) => delete api.paths['/skus/{skuId}'].delete, /^\/skus\/{skuId} delete: /],
  ['a renamed operation', (api) => (api.paths['/skus'].get.operationId = 'skus.all'), /'skus.all'/],
  [
    'a field removed from a response',
    (api) => delete api.components.schemas.Order.properties.note,
    /`note` of `Order` was removed/,
  ],
  [
    'a field renamed in a response',
    (api) => rename(api.components.schemas.Shipment.properties, 'carrier', 'courier'),
    /`carrier` of `Shipment` was renamed/,
  ],
  [
    'a field removed from an object that may be null',
    (api) => delete api.components.schemas.TaskError.properties.option,
    /`option` of `TaskError` was removed/,
  ],
  [
    'a removed field that is called description',
    (api) => delete api.components.schemas.ErrorDescription.properties.description,
    /`description` of `ErrorDescription` was removed/,
  ],
  [
    'a field that a response may now lack',
    (api) => api.components.schemas.Payment.required.shift(),
    /`Payment` are no longer required/,
  ],
  [
    'a field of a response that may now be null',
    ({ components: { schemas } }) => (schemas.Location.properties.code = nullable({ type: 'string' })),
    /Type of `code` widened/,
  ],
  [
    'a field of a response with another type',
    (api) => (api.components.schemas.Order.properties.number.type = 'string'),
    /Type of `number`/,
  ],
  [
    'a new required field',
    (api) => {
      getBody(api, '/warehouses').properties.zone = { type: 'string' }
      getBody(api, '/warehouses').required.push('zone')
    },
    /became required: `zone`/,
  ],
  [
    'a new required parameter',
    (api) => api.paths['/tasks'].get.parameters.push({ name: 'owner', in: 'query', required: true }),
    /^\/tasks get .*`owner`/,
  ],
  ['a removed input', (api) => delete getBody(api, '/orders').properties.email, /`email` was removed/],
  ['a removed parameter', (api) => api.paths['/stock'].get.parameters.shift(), /^\/stock get .*was removed/],
  [
    'an input that takes one type of two',
    (api) => getBody(api, '/orders').properties.items.items.properties.unitPrice.anyOf.pop(),
    /^\/orders post .*unitPrice/,
  ],
  [
    'an input that refuses null',
    (api) => (getBody(api, '/orders').properties.customerId = { type: 'string' }),
    /^\/orders post .*customerId/,
  ],
  [
    'a narrowed enum',
    (api) => getBody(api, '/orders').properties.onShortage.enum.pop(),
    /onShortage: Enum lost values/,
  ],
  [
    'a value removed from an enum of a response',
    (api) => api.components.schemas.Payment.properties.kind.enum.pop(),
    /kind: .*REFUND/,
  ],
  [
    'a value renamed in an enum of a response',
    (api) => (api.components.schemas.StockMovement.properties.kind.enum[0] = 'RECOUNT'),
    /kind.*\bCOUNT/,
  ],
  [
    'a value removed from an enum that may be null',
    (api) => api.components.schemas.Order.properties.holdReason.enum.shift(),
    /holdReason.*STOCK_SHORTAGE/,
  ],
  [
    'an event type that is no longer sent',
    (api) => getEvent(api, 'shipment').properties.type.enum.pop(),
    /^webhooks shipment .*shipment\.voided/,
  ],
  [
    'a renamed event type that is the only one of its kind',
    (api) => (getEvent(api, 'erasure').properties.type.enum = ['order.forgotten']),
    /^webhooks erasure .*order\.erased/,
  ],
  [
    'a lower limit',
    (api) => (getBody(api, '/orders').properties.items.maxItems = 5),
    /`maxItems` of `items` changed/,
  ],
  [
    'another default',
    (api) => (getParameter(api, '/orders', 'size').schema.default = 10),
    /^\/orders get .*default changed/,
  ],
  [
    'another status of success',
    (api) => rename(api.paths['/products'].post.responses, '201', '200'),
    /`201` became `200`/,
  ],
  [
    'a removed header',
    (api) => delete api.paths['/orders'].post.responses[201].headers.Location,
    /`Location` was removed/,
  ],
  [
    'another scope',
    (api) => (api.paths['/stock'].get.security = [{ apiKey: ['orders:read'] }]),
    /requires new scopes/,
  ],
  [
    "a field removed from a webhook's body",
    (api) => delete getEvent(api, 'erasure').properties.data.properties.erasedAt,
    /`erasedAt` of `data` was removed/,
  ],
  [
    "a field that a webhook's body may now lack",
    (api) => getEvent(api, 'test').required.pop(),
    /^webhooks test .*no longer required/,
  ],
  [
    'an event that can no longer be subscribed to',
    (api) => getBody(api, '/webhook-endpoints').properties.events.items.enum.shift(),
    /lost values: 'order.created'/,
  ],
  [
    'a renamed error',
    ({ info }) => (info.description = info.description.replace('[STOCK_LOCKED]', '[STOCK_HELD]')),
    /STOCK_LOCKED was removed/,
  ],
  [
    'an error with another status',
    ({ info }) => (info.description = info.description.replace('| 200001 | 422 |', '| 200001 | 409 |')),
    /STOCK_NOT_ENOUGH has another number or status/,
  ],
]

describe('against the released document', () => {
  let found: string[]
  beforeAll(async () => {
    found = await findBreaksAfter(BREAKS.map(([, change]) => change))
  })

  it.each(BREAKS)('finds %s', (_what, _change, said) => {
    expect(found).toContainEqual(expect.stringMatching(said))
  })
})

it('lets additions, wider inputs and new wording pass', async () => {
  const breaks = await findBreaksAfter([
    (api) => (api.paths['/parcels'] = { get: { ...api.paths['/me'].get, operationId: 'parcels.list' } }),
    (api) => (api.components.schemas.Order.properties.gift = { type: 'boolean' }),
    (api) => api.components.schemas.Order.required.push('gift'),
    (api) => api.components.schemas.Order.properties.status.enum.push('PACKED'),
    (api) => (api.components.schemas.Order.description = 'A sale.'),
    (api) => (getBody(api, '/orders').properties.gift = { type: 'boolean', default: false }),
    (api) => getBody(api, '/orders').properties.onShortage.enum.push('SPLIT'),
    (api) => (getBody(api, '/orders').properties.items.maxItems = 5000),
    (api) => getBody(api, '/warehouses').required.pop(),
    (api) => (getBody(api, '/warehouses').properties.name = nullable({ type: 'string' })),
    (api) => api.paths['/tasks'].get.parameters.unshift({ name: 'owner', in: 'query' }),
    (api) => (api.paths['/me'].get.responses[409] = api.paths['/orders'].post.responses[409]),
    (api) => delete api.paths['/orders'].post.responses[409],
    (api) => getEvent(api, 'order').properties.type.enum.push('order.packed'),
    (api) => (getEvent(api, 'test').properties.attempt = { type: 'integer' }),
    (api) => getEvent(api, 'test').required.push('attempt'),
    ({ info }) => (info.description += '\n| [GIFT_REFUSED](/) | 100099 | 422 | No gifts |'),
  ])
  expect(breaks).toEqual([])
})

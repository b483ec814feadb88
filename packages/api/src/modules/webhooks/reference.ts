// The `webhooks` of the OpenAPI document: the requests that Waybill itself sends.
import { type EventFamily, getEventFamily, TEST_EVENT, WEBHOOK_EVENTS } from './schemas/event-types.ts'
import { tags } from './tags.ts'

const HEADERS = {
  'webhook-id': 'The same on every attempt at one delivery.',
  'webhook-timestamp': 'When this attempt was signed, in seconds since 1970.',
  'webhook-signature':
    'Signatures by Standard Webhooks, separated by spaces: two while a secret is being rotated.',
}

function toObjectSchema(properties: Record<string, object>): object {
  return { type: 'object', required: Object.keys(properties), properties }
}

function describeWebhook(name: string, summary: string, types: string[], data: object): [string, object] {
  const schema = toObjectSchema({
    type: { type: 'string', enum: types, description: 'What happened.' },
    timestamp: { type: 'string', format: 'date-time', description: 'When it happened.' },
    data,
  })
  const post = {
    operationId: `webhooks-${name}`,
    summary,
    tags,
    security: [],
    parameters: Object.entries(HEADERS).map(([header, description]) => ({
      name: header,
      in: 'header',
      required: true,
      description,
      schema: { type: 'string' },
    })),
    requestBody: { required: true, content: { 'application/json': { schema } } },
    responses: {
      '2XX': { description: 'Received. After any other response, or none in 15 seconds, it is sent again.' },
      410: { description: 'Disables the endpoint.' },
    },
  }
  return [name, { post }]
}

function describeFamily(family: EventFamily, summary: string, resource: string): [string, object] {
  const types = WEBHOOK_EVENTS.filter((type) => getEventFamily(type) === family && type !== 'order.erased')
  return describeWebhook(family, summary, types, { $ref: `#/components/schemas/${resource}` })
}

export function describeWebhooks(): object {
  const erased = toObjectSchema({
    id: { type: 'string', description: "The order's ID." },
    channel: { type: 'string', description: 'Where it was sold.' },
    erasedAt: { type: 'string', format: 'date-time', description: 'When it was erased.' },
  })
  const tested = toObjectSchema({ endpointId: { type: 'string', description: "The endpoint's ID." } })
  return Object.fromEntries([
    describeFamily('order', 'An order changed', 'Order'),
    describeWebhook('erasure', "An order's personal data was erased", ['order.erased'], erased),
    describeFamily('shipment', 'A shipment changed', 'Shipment'),
    describeFamily('stock', "A SKU's stock changed", 'Stock'),
    describeFamily('task', 'A task ended', 'Task'),
    describeWebhook('test', 'A test event', [TEST_EVENT], tested),
  ])
}

import { z } from 'zod'
import { actor, SCOPES } from '../../../platform/auth/schemas.ts'
import { link } from '../../../platform/values/link.ts'
import { nonBlankText, pathId } from '../../../platform/values/text.ts'
import { time, timestamps } from '../../../platform/values/time.ts'
import { version } from '../../../platform/values/version.ts'
import { createdBy } from '../../identity/schemas/index.ts'
import { SUBSCRIPTIONS, TEST_EVENT, WEBHOOK_EVENTS } from './event-types.ts'

export const DELIVERY_TYPES = [...WEBHOOK_EVENTS, TEST_EVENT] as const
export const DELIVERY_STATUSES = ['PENDING', 'SUCCEEDED', 'FAILED'] as const
export const DISABLED_REASONS = ['MANUAL', 'GONE', 'FAILING', 'CLIENT_INACTIVE'] as const
export const ATTEMPT_ERRORS = [
  'BAD_STATUS',
  'REDIRECT',
  'TIMEOUT',
  'CONNECTION_FAILED',
  'ADDRESS_REFUSED',
  'SECRET_UNREADABLE',
  'WITHHELD',
  'ERASED',
] as const

const webhookDocs = {
  endpointId: { description: "The endpoint's ID.", examples: ['whe_01kg9w3r5efk2b7c4d8e6f0h1j'] },
  deliveryId: { description: "The delivery's ID.", examples: ['whd_01kg9w3r5efk2b7c4d8e6f0h1j'] },
  url: { description: 'Where events are posted.', examples: ['https://shop.example.com/webhooks'] },
  events: {
    description: 'The events that it gets. `order.*` is a family, and `*` all that it may read.',
    examples: [['order.*', 'stock.updated']],
  },
  type: { description: 'What happened.', examples: ['order.created'] },
}

export const endpointIdParam = pathId.meta(webhookDocs.endpointId)
export const deliveryIdParam = pathId.meta(webhookDocs.deliveryId)

const fields = {
  url: nonBlankText(2000).meta(webhookDocs.url),
  events: z.array(z.enum(SUBSCRIPTIONS)).min(1).max(50).meta(webhookDocs.events),
}

export const newWebhookEndpoint = z.strictObject({
  ...fields,
  clientId: pathId.nullish().meta({
    description:
      "For an owner: the client whose rights it has. Without one it is the seller's own, and gets everything. A client's endpoints are always its own.",
    examples: [null],
  }),
})

export const webhookEndpointChanges = z
  .strictObject({
    ...fields,
    enabled: z.boolean().meta({ description: 'Enables or disables it.', examples: [true] }),
  })
  .partial()

export const secretOverlap = z
  .int()
  .min(0)
  .max(7 * 86_400)
  .default(86_400)
  .meta({ description: 'For how long deliveries are signed with the old secret too.', examples: [86_400] })

export const webhookEndpoint = z
  .object({
    id: z.string().meta(webhookDocs.endpointId),
    url: z.string().meta(webhookDocs.url),
    events: z.array(z.enum(SUBSCRIPTIONS)).meta(webhookDocs.events),
    clientId: z
      .string()
      .nullable()
      .meta({
        description: "The client that it belongs to; null for the seller's own.",
        examples: ['cli_01kg9w3r5efk2b7c4d8e6f0h1j'],
      }),
    clientName: z
      .string()
      .nullable()
      .meta({ description: "That client's name.", examples: ['Storefront'] }),
    scopes: z.array(z.enum(SCOPES)).meta({
      description:
        'What its payloads may hold: the scopes that its client has now, and that whoever set its URL had then.',
      examples: [['orders:read', 'stock:read', 'webhooks:manage']],
    }),
    enabled: z.boolean().meta({ description: 'While false, no events are queued for it.', examples: [true] }),
    disabledReason: z
      .enum(DISABLED_REASONS)
      .nullable()
      .meta({
        description:
          'Why it is disabled: by request, a 410 response, three days of failures, or a client that is revoked or has expired.',
        examples: [null],
      }),
    failingSince: time
      .nullable()
      .meta({ description: 'The first failed attempt since the last success.', examples: [null] }),
    pausedUntil: time.nullable().meta({
      description: "While the receiver's `Retry-After` holds back all its deliveries.",
      examples: [null],
    }),
    previousSecretEndsAt: time
      .nullable()
      .meta({ description: 'After a rotation: until when the old secret signs too.', examples: [null] }),
    createdBy,
    urlChangedBy: actor.nullable().meta({ description: 'Who last changed its URL.', examples: [null] }),
    version,
    ...timestamps,
    links: z
      .object({
        self: link('This endpoint.', '/webhook-endpoints/whe_…'),
        deliveries: link('Its deliveries.', '/webhook-deliveries?endpointId=whe_…'),
      })
      .describe('Paths to follow.'),
  })
  .meta({ id: 'WebhookEndpoint', description: 'A URL that is notified of changes.' })

export const webhookEndpointWithSecret = webhookEndpoint
  .extend({
    secret: z.string().meta({ description: 'Verifies its deliveries. Shown once.', examples: ['whsec_…'] }),
  })
  .meta({ id: 'WebhookEndpointWithSecret', description: 'An endpoint with its new secret.' })

export const webhookAttempt = z
  .object({
    at: time.describe('When it began.'),
    status: z
      .int()
      .nullable()
      .meta({
        description: "The HTTP status of the receiver's response, if there was one.",
        examples: [204],
      }),
    durationMs: z.int().meta({ description: 'How long it took.', examples: [84] }),
    error: z
      .enum(ATTEMPT_ERRORS)
      .nullable()
      .meta({
        description:
          'Null on success. Nothing was sent when it is `WITHHELD` (the endpoint may no longer read the payload) or `ERASED` (with its order).',
        examples: [null],
      }),
    cause: z
      .string()
      .nullable()
      .meta({
        description: 'Why a connection failed, such as `ECONNREFUSED` or `CERT_HAS_EXPIRED`.',
        examples: [null],
      }),
    retryAfterSeconds: z
      .int()
      .optional()
      .meta({
        description: 'The wait that the receiver asked for with `Retry-After`, up to a day.',
        examples: [120],
      }),
  })
  .meta({ id: 'WebhookAttempt', description: 'One attempt at a delivery.' })

export const webhookPayload = z
  .object({
    type: z.enum(DELIVERY_TYPES).meta(webhookDocs.type),
    timestamp: time.describe('When it happened.'),
    data: z.record(z.string(), z.unknown()).meta({
      description: 'The order, shipment, stock or task, as the change left it.',
      examples: [{ id: 'ord_01kg9w3r5efk2b7c4d8e6f0h1j', status: 'PENDING' }],
    }),
  })
  .meta({ id: 'WebhookPayload', description: 'The body that a receiver gets.' })

export const webhookDelivery = z
  .object({
    id: z.string().meta(webhookDocs.deliveryId),
    endpointId: z.string().meta(webhookDocs.endpointId),
    messageId: z.string().meta({
      description: 'The `webhook-id` header: the same on every attempt.',
      examples: ['msg_01kg9w3r5efk2b7c4d8e6f0h1j'],
    }),
    type: z.enum(DELIVERY_TYPES).meta(webhookDocs.type),
    status: z
      .enum(DELIVERY_STATUSES)
      .meta({ description: '`PENDING` for as long as it will be tried again.', examples: ['SUCCEEDED'] }),
    attempts: z.array(webhookAttempt).describe('The last 50, oldest first.'),
    nextAttemptAt: time.nullable().meta({ description: 'When it is due.', examples: [null] }),
    createdAt: timestamps.createdAt,
    links: z
      .object({
        self: link('This delivery, with its payload.', '/webhook-deliveries/whd_…'),
        endpoint: link('Its endpoint.', '/webhook-endpoints/whe_…'),
      })
      .describe('Paths to follow.'),
  })
  .meta({ id: 'WebhookDelivery', description: 'One event for one endpoint.' })

export const webhookDeliveryWithPayload = webhookDelivery
  .extend({
    payload: webhookPayload
      .nullable()
      .describe(
        'Null when it holds personal data and the caller lacks `pii:read`, or was erased with an order.',
      ),
  })
  .meta({ id: 'WebhookDeliveryWithPayload', description: 'A delivery, and what it sends.' })

export const webhookResendResult = z
  .object({
    queued: z.int().meta({ description: 'How many deliveries are now due or being sent.', examples: [30] }),
    skipped: z.int().meta({
      description:
        'How many cannot be sent: their payload was erased, or the endpoint may no longer read it.',
      examples: [0],
    }),
  })
  .meta({ id: 'WebhookResendResult', description: "What became of an endpoint's undelivered events." })

export type WebhookEndpoint = z.infer<typeof webhookEndpoint>
export type WebhookAttempt = z.infer<typeof webhookAttempt>
export type WebhookPayload = z.infer<typeof webhookPayload>
export type WebhookDelivery = z.infer<typeof webhookDelivery>

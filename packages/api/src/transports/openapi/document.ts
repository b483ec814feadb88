import type { AnyTRPCRouter } from '@trpc/server'
import { type DocumentedRoute, generateOpenApi, type OpenApiOptions } from '@waybill/trpc-rest/openapi'
import { errorCatalog } from '../../error-catalog.ts'
import { describeWebhooks } from '../../modules/webhooks/index.ts'
import type { Scope } from '../../platform/auth/caller.ts'
import { problem } from '../../platform/errors/schemas.ts'
import { href, REST_BASE, TOKEN_PATH } from '../../platform/paths.ts'
import type { Meta } from '../../platform/trpc.ts'
import { REST_FEATURES } from './features.ts'
import { listRouteErrors } from './route-errors.ts'

const TAGS = {
  Orders: 'Sales from every channel, each with its reservations and its timeline.',
  Fulfilment: 'Picking, shipping, tracking and returns.',
  Payments: 'Records of money that was taken or given back elsewhere.',
  Stock: 'What is on hand, reserved and available, and the ledger behind it.',
  Catalogue: 'Products and their SKUs.',
  Warehouses: 'The places that hold stock.',
  Imports: 'Files of orders or stock, read and written in the background as tasks.',
  Webhooks: 'Endpoints that are notified of changes, by Standard Webhooks, and the log of their deliveries.',
  General: 'The caller, this document and the errors.',
}

const SCOPE_DESCRIPTIONS: Record<Scope, string> = {
  'orders:read': 'Read orders, shipments, returns and payments.',
  'orders:write': 'Create and change them.',
  'stock:read': 'Read stock, its ledger and warehouses.',
  'stock:write': 'Count, move and transfer stock, and change warehouses.',
  'catalog:read': 'Read products and SKUs.',
  'catalog:write': 'Create and change them.',
  'pii:read': "See and search buyers' names, phones, emails and street lines.",
  'webhooks:manage': "Manage the client's own webhooks.",
  'logs:read': "Read the client's own requests.",
  'metrics:read': 'Read `/metrics`.',
}

const IDEMPOTENCY = {
  request: [
    {
      name: 'Idempotency-Key',
      description: 'Makes the request safe to retry for 24 hours: a repeat gets the first response.',
      schema: { type: 'string', minLength: 1, maxLength: 255 } as const,
    },
  ],
  response: [
    {
      name: 'Idempotent-Replayed',
      description: '`true` when this is the stored response to an earlier request.',
    },
  ],
}

function renderIntroduction(): string {
  const rows = [...errorCatalog.values()].map(
    ({ code, number, status, title }) =>
      `| [${code}](${href`/errors/${code}`}) | ${number} | ${status} | ${title.en} |`,
  )
  return [
    'Orders from every channel, served from one pool of stock. Make a key under **API keys** in the console, and send it as `Authorization: Bearer KEY`. Each operation names the scope that it needs.',
    '',
    'Responses report what is left of a rate limit in `RateLimit-Policy`, `RateLimit` and `X-RateLimit-*`. Any request may be signed with `Signature-Input`, `Signature` and `Content-Digest` (RFC 9421), and its response is then signed too.',
    '',
    '<details><summary>Error codes</summary>',
    '',
    '| code | number | status | title |',
    '| --- | --- | --- | --- |',
    ...rows,
    '',
    '</details>',
  ].join('\n')
}

/** OpenAPI 3.1 lets any scheme list the roles that an operation needs; a list of entries means any one. */
function getSecurityRequirements({ meta: { scope } }: DocumentedRoute<Meta>): Record<string, string[]>[] {
  const choices = scope === 'any-caller' ? [[]] : [scope ?? []].flat().map((each) => [each])
  return ['apiKey', 'oauth'].flatMap((scheme) => choices.map((scopes) => ({ [scheme]: scopes })))
}

export function createDocument(router: AnyTRPCRouter): object {
  const options: OpenApiOptions<Meta> = {
    ...REST_FEATURES,
    title: 'Waybill API',
    version: '1',
    baseUrl: REST_BASE,
    description: renderIntroduction(),
    license: { name: 'MIT', identifier: 'MIT' },
    tags: Object.entries(TAGS).map(([name, description]) => ({ name, description })),
    securitySchemes: {
      apiKey: { type: 'http', scheme: 'bearer', description: "An API client's key." },
      oauth: {
        type: 'oauth2',
        description: "A short-lived token, for the client's ID and key.",
        flows: { clientCredentials: { tokenUrl: REST_BASE + TOKEN_PATH, scopes: SCOPE_DESCRIPTIONS } },
      },
    },
    security: getSecurityRequirements,
    problem,
    errors: listRouteErrors,
    headers: ({ type, meta }) => (type === 'mutation' && meta.scope !== 'open' ? IDEMPOTENCY : undefined),
  }
  return { ...generateOpenApi(router, options), webhooks: describeWebhooks() }
}

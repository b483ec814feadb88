import {
  buildClientSchema,
  getIntrospectionQuery,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql'
import type { OpenApiDocument } from './openapi-breaks.ts'

export async function fetchOpenApi(url: string): Promise<OpenApiDocument> {
  return (await (await fetch(`${url}/api/v1/openapi.json`)).json()) as OpenApiDocument
}

export async function fetchGraphqlSchema(url: string, key: string): Promise<GraphQLSchema> {
  const response = await fetch(`${url}/api/graphql`, {
    method: 'POST',
    headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
    body: JSON.stringify({ query: getIntrospectionQuery({ descriptions: false }) }),
  })
  return buildClientSchema(((await response.json()) as { data: IntrospectionQuery }).data)
}

/** `path type` for each of `paths` that exists. With no credentials and only GET, no probe changes anything. */
export async function probeProcedures(url: string, paths: string[]): Promise<string[]> {
  const lines = []
  for (const path of paths) {
    const { status, headers, body } = await fetch(`${url}/api/trpc/${path}`)
    await body?.cancel()
    if (headers.get('content-type')?.startsWith('text/event-stream')) lines.push(`${path} subscription`)
    else if (status === 405) lines.push(`${path} mutation`)
    else if ([200, 400, 401].includes(status)) lines.push(`${path} query`)
  }
  return lines
}

/** One for each value of the `door` label. */
const COUNTED_PATHS = [
  '/api/v1/me',
  '/api/trpc/me',
  '/api/graphql?query={__typename}',
  '/api/auth/get-session',
  '/docs',
  '/sign-in',
  '/metrics',
]

/** The other metrics of prom-client's default set vary with the platform and the version of Node.js. */
const PINNED_METRIC = /^(waybill_|process_cpu_|process_resident_|nodejs_eventloop_|nodejs_heap_size_)/

/** A line for each metric's type, each label, and each value of a label that does not depend on the traffic. */
export async function describeMetrics(url: string, key: string): Promise<string[]> {
  const get = async (path: string): Promise<string> =>
    (await fetch(url + path, { headers: { authorization: `Bearer ${key}` } })).text()
  for (const path of COUNTED_PATHS) await get(path)
  const exposition = await get('/metrics')

  const lines = [...exposition.matchAll(/^# TYPE (.+)$/gm)].map(([, nameAndType = '']) => nameAndType)
  for (const [, name, labels = ''] of exposition.matchAll(/^(\w+)\{(.*)\}/gm)) {
    for (const [pair, label] of labels.matchAll(/(\w+)="[^"]*"/g))
      lines.push(`${name}{${label === 'procedure' || label === 'status' ? label : pair}}`)
  }
  return [...new Set(lines)].filter((line) => PINNED_METRIC.test(line))
}

interface EnumField {
  enum?: string[]
  const?: string
  items?: EnumField
}

interface PathItem {
  post: { requestBody: { content: Record<string, { schema: { properties: Record<string, EnumField> } }> } }
}

/** The event types that are sent, and the names that an endpoint can subscribe to. */
export function describeWebhookEvents(document: OpenApiDocument): string[] {
  const { paths, webhooks } = document as unknown as Record<'paths' | 'webhooks', Record<string, PathItem>>
  const listValues = (item: PathItem | undefined, name: string): string[] => {
    const field = item?.post.requestBody.content['application/json']?.schema.properties[name]
    return field?.const ? [field.const] : ((field?.items ?? field)?.enum ?? [])
  }
  return [
    ...Object.values(webhooks).flatMap((item) => listValues(item, 'type').map((type) => `send ${type}`)),
    ...listValues(paths['/webhook-endpoints'], 'events').map((name) => `subscribe ${name}`),
  ]
}

import type { Document } from './openapi-document.ts'

type Content = { content?: Record<string, unknown> }

interface Operation {
  operationId: string
  summary?: string
  description?: string
  deprecated?: boolean
  security?: Record<string, string[]>[]
  parameters?: { name: string }[]
  requestBody?: Content
  responses: Record<string, Content>
}

/** The SDK calls these internally. */
const INTERNAL_OPERATIONS = ['oauth.token']

/** Generates the table from which the SDK builds its methods. Editors show its comments as their documentation. */
export function generateRoutes({ paths = {} }: Document): string {
  const groups = new Map<string, string[]>()
  for (const [path, item] of Object.entries(paths as Record<string, Record<string, Operation>>)) {
    for (const [method, operation] of Object.entries(item)) {
      const id = operation.operationId
      if (INTERNAL_OPERATIONS.includes(id)) continue
      const [name, group = '', ...deeper] = id.split('.').reverse()
      if (deeper.length > 0) throw new Error(`The SDK cannot expose ${id}: it is nested too deeply.`)
      const route = `{ id: '${id}', method: '${method.toUpperCase()}', path: '${path}', kind: '${getRouteKind(operation)}' }`
      groups.set(group, [...(groups.get(group) ?? []), formatComment(operation), `${name}: ${route},`])
    }
  }
  const lines = [...groups].flatMap(([group, members]) =>
    group ? [`${group}: {`, ...members.map(indent), '},'] : members,
  )
  return ['export const routes = {', ...lines.map(indent), '} as const', ''].join('\n')
}

const indent = (line: string): string => `  ${line}`

function getRouteKind({ requestBody, parameters = [], responses }: Operation): string {
  if (requestBody) return requestBody.content?.['application/octet-stream'] ? 'upload' : 'body'
  if (responses[206]) return 'download'
  return parameters.some(({ name }) => name === 'cursor') ? 'list' : 'query'
}

function formatComment({ summary, description, security = [], deprecated }: Operation): string {
  const scopes = security.flatMap((each) => Object.values(each).flat()).map((scope) => `\`${scope}\``)
  const scopeNote = scopes.length > 0 && `Scope: ${[...new Set(scopes)].join(' or ')}.`
  const text = [`${summary}.`, description, scopeNote, deprecated && '@deprecated'].filter(Boolean).join(' ')
  return `/** ${text.replaceAll('*/', '*\\/').replaceAll(/\s+/g, ' ')} */`
}

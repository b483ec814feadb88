import type { Services } from './context.ts'
import { type Handler, sendJson } from './handler.ts'

export const GRAPHQL_BASE = '/api/graphql'

export function graphqlDoor(services: Services): Handler {
  void services
  return (_req, res) => sendJson(res, 404, { code: 'NOT_FOUND' })
}

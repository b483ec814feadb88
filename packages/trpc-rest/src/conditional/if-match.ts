import type { TRPCError } from '@trpc/server'
import type { Exchange } from '../core/exchange.ts'
import { coerceText } from '../input/coerce-text.ts'
import { isRecord } from '../input/records.ts'
import { issuesOf } from '../problems/issues.ts'
import type { Route } from '../routes/route.ts'
import { ANY } from '../shapes/shape.ts'
import { parseEntityTags, versionIn } from './entity-tag.ts'
import { preconditionFailed } from './preconditions.ts'

/**
 * Hands the version in a write's `If-Match` to the procedure, which alone can compare it without a race.
 * A condition that cannot be evaluated fails: the caller asked not to write blindly.
 */
export function applyIfMatch(exchange: Exchange, { ifMatchField, inputShape }: Route): void {
  const header = exchange.host.header('if-match')
  if (header === undefined || header === '*') return
  if (ifMatchField === undefined && exchange.settings.dialect.permissive) return
  if (ifMatchField === undefined) throw preconditionFailed()

  const input = (exchange.input ??= {})
  if (!isRecord(input)) return
  const shape = inputShape.field(ifMatchField) ?? ANY
  const versions = parseEntityTags(header)
    .flatMap((tag) => (tag.weak ? [] : (versionIn(tag) ?? [])))
    .map((text) => coerceText(text, shape, 0))
    .filter((version) => typeof version !== 'string' || shape.allows('string') || shape.allows('any'))

  const stated = input[ifMatchField]
  const version = stated === undefined ? newestOf(versions) : versions.find((other) => isSame(other, stated))
  if (version === undefined) throw preconditionFailed()
  input[ifMatchField] = version
  if (stated === undefined) exchange.fieldFromTag = ifMatchField
}

/** Whether the schema refused the version in `If-Match`. Such a tag matches nothing, which is a 412 and no 400. */
export function isTagRefused({ fieldFromTag }: Exchange, error: TRPCError): boolean {
  if (fieldFromTag === undefined || error.code !== 'BAD_REQUEST') return false
  return issuesOf(error.cause)?.some((issue) => issue.path?.[0] === fieldFromTag) ?? false
}

/** Versions only move on, so of several that a caller has seen, only the newest can be current. */
function newestOf(versions: unknown[]): unknown {
  return versions.sort((a, b) => (typeof a === 'string' ? 0 : Number(a) - Number(b))).at(-1)
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a instanceof Date && b instanceof Date && a.getTime() === b.getTime())
}

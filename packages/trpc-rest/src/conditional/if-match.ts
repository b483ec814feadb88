import type { TRPCError } from '@trpc/server'
import { coerceText } from '../input/coerce-text.ts'
import { getIssues } from '../problems/issues.ts'
import type { RequestState } from '../request/request-state.ts'
import type { Route } from '../routes/route.ts'
import { isRecord } from '../shapes/records.ts'
import { ANY } from '../shapes/shape.ts'
import { getTagVersion, parseEntityTags } from './entity-tag.ts'
import { createPreconditionFailedError } from './preconditions.ts'

/**
 * Passes the version in a write's `If-Match` to the procedure, since only the procedure can compare it without a race.
 * A condition that cannot be evaluated fails, because the client asked for a conditional write.
 */
export function applyIfMatch(state: RequestState, { ifMatchField, inputShape }: Route): void {
  const header = state.host.header('if-match')
  if (header === undefined || header === '*') return
  if (ifMatchField === undefined && state.settings.compat.permissive) return
  if (ifMatchField === undefined) throw createPreconditionFailedError()

  const input = (state.input ??= {})
  if (!isRecord(input)) return
  const shape = inputShape.getField(ifMatchField) ?? ANY
  const versions = parseEntityTags(header)
    .flatMap((tag) => (tag.weak ? [] : (getTagVersion(tag) ?? [])))
    .map((text) => coerceText(text, shape, 0))
    .filter((version) => typeof version !== 'string' || shape.allows('string') || shape.allows('any'))

  const inputVersion = input[ifMatchField]
  const version =
    inputVersion === undefined ? findNewest(versions) : versions.find((other) => isSame(other, inputVersion))
  if (version === undefined) throw createPreconditionFailedError()
  input[ifMatchField] = version
  if (inputVersion === undefined) state.ifMatchField = ifMatchField
}

/** Whether the schema rejected the version in `If-Match`. Such a tag matches nothing, so the status is 412, not 400. */
export function isIfMatchVersionInvalid({ ifMatchField }: RequestState, error: TRPCError): boolean {
  if (ifMatchField === undefined || error.code !== 'BAD_REQUEST') return false
  return getIssues(error.cause)?.some((issue) => issue.path?.[0] === ifMatchField) ?? false
}

/** Versions only increase, so only the newest one in the list can be current. */
function findNewest(versions: unknown[]): unknown {
  return versions.sort((a, b) => (typeof a === 'string' ? 0 : Number(a) - Number(b))).at(-1)
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a instanceof Date && b instanceof Date && a.getTime() === b.getTime())
}

import { isTRPCClientError } from '@trpc/client'
import type { AppRouter } from '@waybill/api'
import type { Problem } from '@waybill/api/schemas'

/** The RFC 9457 problem details of an error. Undefined if the server sent none, as after a network failure. */
export function getProblem(error: unknown): Problem | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.problem : undefined
}

/** Whether the same request might succeed if it were sent again. */
export function isTransient(error: unknown): boolean {
  const status = getProblem(error)?.status
  return status === undefined || status === 429 || status >= 500
}

/** A problem's errors, keyed by form field path: `#/items/0/quantity` becomes `items.0.quantity`. */
export function getFieldErrors({ errors }: Pick<Problem, 'errors'>): [field: string, detail: string][] {
  return errors.map(({ pointer, parameter = '', detail }) => [
    pointer?.split('/').slice(1).join('.') ?? parameter,
    detail,
  ])
}

import { isTRPCClientError } from '@trpc/client'
import type { AppRouter } from '@waybill/api'
import type { Problem } from '@waybill/api/schemas'

/** Undefined when the server gave no answer of its own, as when it could not be reached. */
export function problemOf(error: unknown): Problem | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.problem : undefined
}

/** Whether the same request might succeed if it were sent again. */
export function isTransient(error: unknown): boolean {
  const status = problemOf(error)?.status
  return status === undefined || status === 429 || status >= 500
}

/** The faults of a problem, by the form's name for each field: `#/items/0/quantity` is `items.0.quantity`. */
export function fieldFaultsOf({ errors }: Pick<Problem, 'errors'>): [field: string, detail: string][] {
  return errors.map(({ pointer, parameter = '', detail }) => [
    pointer?.split('/').slice(1).join('.') ?? parameter,
    detail,
  ])
}

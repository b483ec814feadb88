import { getProblem, isTransient } from './problem.ts'

/** Call options that make a request take effect only once, however often it is sent. */
export interface IdempotencyOptions {
  context: { idempotencyKey: string }
}

export function createIdempotencyOptions(): IdempotencyOptions {
  // `crypto.randomUUID` is missing on plain HTTP, which is how a warehouse network may reach the console.
  const idempotencyKey = crypto.getRandomValues(new Uint32Array(4)).join('-')
  return { context: { idempotencyKey } }
}

/** For the second request of one submission, which is repeated together with the first. */
export function deriveIdempotencyOptions({ context }: IdempotencyOptions, step: string): IdempotencyOptions {
  return { context: { idempotencyKey: `${context.idempotencyKey}-${step}` } }
}

/** The key's first request succeeded, with other input. */
export function isKeyReused(error: unknown): boolean {
  return getProblem(error)?.code === 'IDEMPOTENCY_KEY_REUSED'
}

/** Whether a request that failed may have taken effect all the same, or may yet. */
export function isOutcomeUnknown(error: unknown): boolean {
  return isTransient(error) || getProblem(error)?.code === 'IDEMPOTENCY_KEY_IN_USE'
}

// A form keeps one idempotency key until it succeeds, even when its input changes. So of all its attempts, the server
// carries out one at most, and rejects any other input as a reuse of the key.
import { type IdempotencyOptions, isKeyReused } from '@/api/idempotency.ts'

export interface Attempt<Values, Input> {
  values: Values
  input: Input
}

export interface Attempts<Values, Input> {
  idempotency: IdempotencyOptions
  /** Those that got no response, newest first. One of them may have been saved. */
  unconfirmed: Attempt<Values, Input>[]
}

/** Sends each in turn until one is not rejected as a reuse. That is the first, or else the one that was saved before. */
export async function sendOnce<Values, Input, Result>(
  [attempt, ...earlier]: readonly [Attempt<Values, Input>, ...Attempt<Values, Input>[]],
  send: (input: Input) => Promise<Result>,
): Promise<{ result: Result; saved: Attempt<Values, Input> }> {
  try {
    return { result: await send(attempt.input), saved: attempt }
  } catch (error) {
    const [next, ...rest] = earlier
    if (!next || !isKeyReused(error)) throw error
    return sendOnce([next, ...rest], send)
  }
}

import type { TRPCProcedureType } from '@trpc/server'
import { createMiddlewareResult } from '../internals/trpc.ts'
import { RestError } from '../problems/rest-error.ts'
import { computeFingerprint } from './fingerprint.ts'

export type Claim =
  { state: 'new' } | { state: 'done'; fingerprint: string; output: unknown } | { state: 'running' }

/** Keys must be scoped per client. A store that shares the mutation's transaction does not need `release`. */
export interface IdempotencyStore {
  /** Atomically claims the key if it is free. Otherwise returns its current state. */
  claim(key: string, fingerprint: string): Promise<Claim>
  save(key: string, output: unknown): Promise<void>
  /** Frees the key of a call that failed, so that it can be tried again. */
  release?(key: string): Promise<void>
}

export interface IdempotencyOptions<TContext> {
  /** Return `undefined` to run the call without idempotency. */
  key: (ctx: TContext) => string | undefined
  store: (ctx: TContext) => IdempotencyStore
  onReplay?: (ctx: TContext) => void
}

type Outcome = { ok: true; data: unknown } | { ok: false }

/** Can be passed to `t.procedure.use()` on any builder with a matching context. */
export type IdempotencyMiddleware<TContext> = <TResult extends Outcome>(call: {
  ctx: TContext
  path: string
  type: TRPCProcedureType
  getRawInput: () => Promise<unknown>
  next: () => Promise<TResult>
}) => Promise<TResult>

/**
 * Runs a mutation once per key and replays its output for repeats. Failures are not stored. Add it before `.output()`,
 * so that the stored output has been validated.
 */
export function idempotency<TContext>(
  options: IdempotencyOptions<TContext>,
): IdempotencyMiddleware<TContext> {
  return async ({ ctx, path, type, getRawInput, next }) => {
    const key = type === 'mutation' ? options.key(ctx) : undefined
    if (key === undefined) return next()

    const store = options.store(ctx)
    const fingerprint = await computeFingerprint(path, await getRawInput())
    const claim = await store.claim(key, fingerprint)
    if (claim.state === 'running') {
      throw new RestError('IDEMPOTENCY_KEY_IN_USE', {
        detail: (messages) => messages.idempotencyKeyInUse,
        headers: { 'retry-after': '1' },
      })
    }
    if (claim.state === 'done') {
      if (claim.fingerprint !== fingerprint) {
        throw new RestError('IDEMPOTENCY_KEY_REUSED', { detail: (messages) => messages.idempotencyKeyReused })
      }
      options.onReplay?.(ctx)
      return createMiddlewareResult<Awaited<ReturnType<typeof next>>>(claim.output)
    }

    const result = await next()
    if (result.ok) await store.save(key, result.data)
    else await store.release?.(key)
    return result
  }
}

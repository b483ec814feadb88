import type { RateMeter, RatePolicy } from './meter.ts'

interface Call<TContext, TMeta> {
  ctx: TContext
  /** The tRPC path of the procedure. */
  path: string
  meta: TMeta | undefined
}

export interface RateLimitOptions<TContext, TMeta> {
  /** The request's meter. `undefined` lets the call run uncounted. */
  meter: (ctx: TContext) => RateMeter | undefined
  policies: (call: Call<TContext, TMeta>) => readonly RatePolicy[]
}

export type RateLimitMiddleware<TContext, TMeta> = <TResult>(
  call: Call<TContext, TMeta> & { next: () => Promise<TResult> },
) => Promise<TResult>

/** As middleware it counts every call, whether it came over REST, over RPC or in a batch. */
export function rateLimit<TContext, TMeta = unknown>({
  meter,
  policies,
}: RateLimitOptions<TContext, TMeta>): RateLimitMiddleware<TContext, TMeta> {
  return async (call) => {
    await meter(call.ctx)?.take(policies(call))
    return call.next()
  }
}

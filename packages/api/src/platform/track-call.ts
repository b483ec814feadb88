import { getTRPCErrorFromUnknown } from '@trpc/server'
import type { ProcedureCall } from './context.ts'
import { t } from './trpc.ts'

/** Counts a call that came over HTTP against the rate limits, and records it for the request log. */
export const trackCall = t.middleware(async ({ ctx: { request }, path, meta, getRawInput, next }) => {
  if (!request) return next()
  const started = performance.now()
  const recordCall = (outcome: Pick<ProcedureCall, 'input' | 'output' | 'error'>): number =>
    request.calls.push({ procedure: path, durationMs: performance.now() - started, ...outcome })

  try {
    await request.consumeRateLimit(path, meta?.rateLimit)
  } catch (error) {
    recordCall({ input: undefined, error: getTRPCErrorFromUnknown(error) })
    throw error
  }
  const result = await next()
  // Reading the input of a rejected caller would read its whole upload.
  const isRejected = !result.ok && ['UNAUTHORIZED', 'FORBIDDEN'].includes(result.error.code)
  const input = isRejected ? undefined : await getRawInput().catch(() => undefined)
  recordCall(result.ok ? { input, output: result.data } : { input, error: result.error })
  return result
})

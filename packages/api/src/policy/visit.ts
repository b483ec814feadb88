import { getTRPCErrorFromUnknown } from '@trpc/server'
import type { Call } from '../context.ts'
import { t } from '../trpc.ts'

/** Counts a call that came over HTTP against the rate limits, and notes it for the request log. */
export const duringVisit = t.middleware(async ({ ctx: { visit }, path, meta, getRawInput, next }) => {
  if (!visit) return next()
  const started = performance.now()
  const note = (outcome: Pick<Call, 'input' | 'output' | 'error'>): number =>
    visit.calls.push({ procedure: path, durationMs: performance.now() - started, ...outcome })

  try {
    await visit.charge(path, meta?.rateLimit)
  } catch (error) {
    note({ input: undefined, error: getTRPCErrorFromUnknown(error) })
    throw error
  }
  const result = await next()
  // Asking for the input of a caller who was refused would have its upload read.
  const isRefused = !result.ok && ['UNAUTHORIZED', 'FORBIDDEN'].includes(result.error.code)
  const input = isRefused ? undefined : await getRawInput().catch(() => undefined)
  note(result.ok ? { input, output: result.data } : { input, error: result.error })
  return result
})

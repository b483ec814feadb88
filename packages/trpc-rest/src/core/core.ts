import { readBody } from '../bodies/read-body.ts'
import { applyIfMatch } from '../conditional/if-match.ts'
import { askForTotals } from '../envelope/envelope.ts'
import { assembleInput } from '../input/assemble-input.ts'
import { readPreferences } from '../input/preferences.ts'
import { readQuery } from '../input/read-query.ts'
import { sendFailure } from '../problems/send-failure.ts'
import { createDispatcher } from './dispatch.ts'
import { Exchange } from './exchange.ts'
import type { Dialect, HostRequest, Platform } from './host.ts'
import { resolveSettings, type AnyRestOptions } from './settings.ts'
import { answerWith } from './success.ts'

/** Resolves once the answer has been handed to the host. */
export type Core = (host: HostRequest) => Promise<void>

/** The way of a request, the same on every host. It awaits only what is really pending. */
export function createCore(options: AnyRestOptions, platform: Platform, dialect: Dialect = {}): Core {
  const settings = resolveSettings(options, platform, dialect)
  const dispatch = createDispatcher(settings)
  const { authorize } = options

  return async (host) => {
    const exchange = new Exchange(settings, host)
    const { info } = exchange
    try {
      const match = dispatch(exchange)
      if (!match) return
      const { endpoint, pathValues } = match
      const { route } = endpoint

      // Who is calling is settled first, so that a stranger can neither probe the route nor make it read a body.
      if (!endpoint.builtIn) {
        const ctx = host.createContext(info)
        exchange.ctx = isPromise(ctx) ? await ctx : ctx
        exchange.hasContext = true
        const verdict = authorize?.({ ctx: exchange.ctx, meta: route.procedureMeta, path: route.name, info })
        if (isPromise(verdict)) await verdict
      }

      readQuery(exchange, endpoint)
      readPreferences(exchange, endpoint)
      if (exchange.enveloped) askForTotals(exchange, route)
      const reading = route.method === 'GET' ? undefined : readBody(exchange, endpoint)
      exchange.input = assembleInput(exchange, endpoint, pathValues, reading && (await reading))
      if (route.method !== 'GET') applyIfMatch(exchange, route)

      const output: unknown = await route.procedure({
        ctx: endpoint.builtIn ? exchange : exchange.ctx,
        path: route.name,
        type: route.type,
        getRawInput: () => Promise.resolve(exchange.input),
        signal: host.signal,
        batchIndex: 0,
      })

      const answer = answerWith(exchange, endpoint, output)
      host.send(answer instanceof Promise ? await answer : answer)
    } catch (cause) {
      sendFailure(exchange, cause)
    }
  }
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}

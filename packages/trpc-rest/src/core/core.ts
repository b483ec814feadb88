import { readBody } from '../bodies/read-body.ts'
import { applyIfMatch } from '../conditional/if-match.ts'
import { defaultToFirstPage } from '../envelope/envelope.ts'
import type { HostRequest, Platform } from '../http/host.ts'
import { assembleInput } from '../input/assemble-input.ts'
import { readPreferences } from '../input/preferences.ts'
import { readQuery } from '../input/read-query.ts'
import { callProcedure } from '../internals/trpc.ts'
import type { CompatOptions } from '../request/compat-options.ts'
import { RequestState } from '../request/request-state.ts'
import type { AnyRestOptions } from '../request/settings.ts'
import { createDispatcher } from './dispatch.ts'
import { resolveSettings } from './resolve-settings.ts'
import { sendFailure } from './send-failure.ts'
import { buildSuccessResponse } from './success.ts'

/** Resolves once the response has been passed to the host. */
export type Core = (host: HostRequest) => Promise<void>

/** The request pipeline shared by every host. For speed, it awaits only values that are promises. */
export function createCore(options: AnyRestOptions, platform: Platform, compat: CompatOptions = {}): Core {
  const settings = resolveSettings(options, platform, compat)
  const dispatch = createDispatcher(settings)
  const { authorize } = options

  return async (host) => {
    const state = new RequestState(settings, host)
    const { info } = state
    try {
      const match = dispatch(state)
      if (!match) return
      const { endpoint, pathValues } = match
      const { route } = endpoint

      // Authorize first, so that an unauthenticated client can neither probe validation nor make the server read a
      // body.
      if (!endpoint.builtIn) {
        const ctx = host.createContext(info)
        state.ctx = isPromise(ctx) ? await ctx : ctx
        state.hasContext = true
        const authorization = authorize?.({
          ctx: state.ctx,
          meta: route.procedureMeta,
          path: route.name,
          info,
        })
        if (isPromise(authorization)) await authorization
      }

      readQuery(state, endpoint)
      readPreferences(state, endpoint)
      if (state.enveloped) defaultToFirstPage(state, route)
      const reading = route.method === 'GET' ? undefined : readBody(state, endpoint)
      state.input = assembleInput(state, endpoint, pathValues, reading && (await reading))
      if (route.method !== 'GET') applyIfMatch(state, route)

      const ctx = endpoint.builtIn ? state : state.ctx
      const output = await callProcedure(route, ctx, state.input, host.signal)

      const response = buildSuccessResponse(state, endpoint, output)
      host.send(response instanceof Promise ? await response : response)
    } catch (cause) {
      sendFailure(state, cause)
    }
  }
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}

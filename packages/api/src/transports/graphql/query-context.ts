import { type AnyTRPCRouter, callTRPCProcedure } from '@trpc/server'
import DataLoader from 'dataloader'
import type { Context } from '../../platform/context.ts'
import type { ApiError } from '../../platform/errors/api-error.ts'
import type { Lookup } from './graph.ts'
import { QUERY_LIMITS, createTooManyValuesError } from './limits.ts'

/** An object of a response. */
export type Entry = Record<string, unknown>

/** Calls the router for one query. What it loads is cached for this request only, so callers never share data. */
export class QueryContext {
  readonly #loaders = new Map<string, DataLoader<string, Entry | null>>()
  #values = 0

  constructor(
    readonly router: AnyTRPCRouter,
    readonly ctx: Context,
  ) {}

  call(path: string, input: object): Promise<unknown> {
    return callTRPCProcedure({
      router: this.router,
      path,
      type: 'query',
      ctx: this.ctx,
      getRawInput: () => Promise.resolve(input),
      signal: undefined,
      batchIndex: 0,
    })
  }

  /** Keys that are requested together, with the same extra input, share one call. */
  find(lookup: Lookup, key: string, extraInput: object): Promise<Entry | null> {
    const batch = lookup.procedure + JSON.stringify(extraInput)
    const loader =
      this.#loaders.get(batch) ??
      new DataLoader((keys) => this.#findAll(lookup, keys, extraInput), { maxBatchSize: lookup.maxKeys })
    this.#loaders.set(batch, loader)
    return loader.load(key)
  }

  async #findAll(lookup: Lookup, keys: readonly string[], extraInput: object): Promise<(Entry | null)[]> {
    const { data } = (await this.call(lookup.procedure, { ...lookup.input(keys), ...extraInput })) as {
      data: Entry[]
    }
    const byKey = new Map(data.map((entry) => [entry[lookup.key], entry]))
    return keys.map((key) => byKey.get(key) ?? null)
  }

  /**
   * Counts values of the response, and returns false past the limit. The cost is only an estimate: a product may have
   * 2,000 SKUs, and each leads back to it.
   */
  countValues(values: number): boolean {
    this.#values += values
    return this.#values <= QUERY_LIMITS.values
  }

  /** Set when the response was truncated, and so must not be sent. */
  get limitError(): ApiError | undefined {
    return this.countValues(0) ? undefined : createTooManyValuesError()
  }
}

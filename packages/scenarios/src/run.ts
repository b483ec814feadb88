import type { Findings, Scenario, Stage, Variant } from './scenario.ts'
import { CLIENTS } from './styles.ts'
import type { Exchange } from './wire/exchange.ts'
import { recordWire } from './wire/record.ts'

const PATIENCE_MS = 30_000

/** The way to a Waybill. */
export interface Link {
  origin: string
  fetch: typeof fetch
  /** Sent with every request. */
  headers: Record<string, string>
}

/** Times are in milliseconds from the start of the run. */
export interface Run {
  variant: Variant
  exchanges: Exchange[]
  duration: number
  /** What the caller's code returned, unless it failed. */
  result?: unknown
  failure?: string
  findings: Findings
}

export function stageOf({ origin, fetch, headers }: Link, pollMs: number): Stage {
  const api = CLIENTS.trpc(origin, (url, init) =>
    fetch(url, { ...init, headers: { ...Object.fromEntries(new Headers(init?.headers)), ...headers } }),
  )
  return { api, pollMs }
}

/** Runs one variant's code over a wire that records it, and that adds `delayMs` to each round trip. */
export async function perform(
  scenario: Scenario,
  variant: Variant,
  given: unknown,
  { link, delayMs }: { link: Link; delayMs: number },
): Promise<Omit<Run, 'findings'> & { startedAt: number }> {
  const wire = recordWire(link, { delayMs, losesFirstResponse: scenario.losesFirstResponse ?? false })
  const client = CLIENTS[variant.client](link.origin, wire.fetch)
  let timer: ReturnType<typeof setTimeout> | undefined
  const givenUp = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`No result after ${PATIENCE_MS / 1000} s.`)), PATIENCE_MS)
  })
  const meanwhile = scenario.meanwhile?.(given, variant, delayMs)
  // Ends the run only by failing.
  const others = Promise.all([meanwhile, givenUp])
  const work = variant.run(client, { ...(given as object), signal: wire.signal })
  const outcome = await Promise.race([work, others]).then(
    (result) => ({ result }),
    (error: unknown) => ({ failure: error instanceof Error ? error.message : String(error) }),
  )
  clearTimeout(timer)
  const recorded = wire.close()
  await Promise.allSettled([meanwhile])
  return { variant, ...recorded, ...outcome }
}

/** Every variant in turn, so that none waits behind another. */
export async function* runScenario(
  scenario: Scenario,
  { stage, ...network }: { stage: Stage; link: Link; delayMs: number },
): AsyncGenerator<Run> {
  let given: unknown
  for (const variant of scenario.variants) {
    if (given === undefined || !scenario.isRepeatable) given = await scenario.prepare(stage)
    const { startedAt, ...run } = await perform(scenario, variant, given, network)
    const { changedAt, ...findings } = (await scenario.inspect?.(stage, given)) ?? {}
    yield { ...run, findings: { ...findings, changedAt: changedAt && changedAt - startedAt } }
  }
}

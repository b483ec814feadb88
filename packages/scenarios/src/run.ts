import type { Exchange } from './recording/exchange.ts'
import { createRecorder } from './recording/recorder.ts'
import type { Observations, Scenario, SetupContext, Variant } from './scenario.ts'
import { CLIENTS } from './styles.ts'

const TIMEOUT_MS = 30_000

/** How to reach a Waybill server. */
export interface Connection {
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
  observations: Observations
}

export function createSetupContext({ origin, fetch, headers }: Connection, pollMs: number): SetupContext {
  const api = CLIENTS.trpc(origin, (url, init) =>
    fetch(url, { ...init, headers: { ...Object.fromEntries(new Headers(init?.headers)), ...headers } }),
  )
  return { api, pollMs }
}

/** Runs one variant, recording its requests and adding `delayMs` to each round trip. */
export async function runVariant(
  scenario: Scenario,
  variant: Variant,
  fixture: unknown,
  { connection, delayMs }: { connection: Connection; delayMs: number },
): Promise<Omit<Run, 'observations'> & { startedAt: number }> {
  const recorder = createRecorder(connection, {
    delayMs,
    losesFirstResponse: scenario.losesFirstResponse ?? false,
  })
  const client = CLIENTS[variant.client](connection.origin, recorder.fetch)
  let timer: ReturnType<typeof setTimeout> | undefined
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`No result after ${TIMEOUT_MS / 1000} s.`)), TIMEOUT_MS)
  })
  const background = scenario.runInBackground?.(fixture, variant, delayMs)
  // This promise never resolves, so it ends the run only by rejecting.
  const others = Promise.all([background, timeout])
  const work = variant.run(client, { ...(fixture as object), signal: recorder.signal })
  const outcome = await Promise.race([work, others]).then(
    (result) => ({ result }),
    (error: unknown) => ({ failure: error instanceof Error ? error.message : String(error) }),
  )
  clearTimeout(timer)
  const recorded = recorder.close()
  await Promise.allSettled([background])
  return { variant, ...recorded, ...outcome }
}

/** Runs the variants one at a time, so that they do not slow each other down. */
export async function* runScenario(
  scenario: Scenario,
  { setup, ...network }: { setup: SetupContext; connection: Connection; delayMs: number },
): AsyncGenerator<Run> {
  let fixture: unknown
  for (const variant of scenario.variants) {
    if (fixture === undefined || !scenario.isRepeatable) fixture = await scenario.prepare(setup)
    const { startedAt, ...run } = await runVariant(scenario, variant, fixture, network)
    const { changedAt, ...observations } = (await scenario.inspect?.(setup, fixture)) ?? {}
    yield { ...run, observations: { ...observations, changedAt: changedAt && changedAt - startedAt } }
  }
}

import {
  countSequentialRoundTrips,
  runVariant,
  type Scenario,
  SCENARIOS,
  type SetupContext,
  type Variant,
} from '@waybill/scenarios'
import { median } from '../statistics.ts'
import type { MeteredConnection } from './metered-connection.ts'

export interface BenchOptions {
  warmUp: number
  rounds: number
  /** For runs that mostly wait: those with a delay, and those that poll. */
  slowRounds: number
  delay: number
}

export interface Bench {
  setup: SetupContext
  connection: MeteredConnection
  cpuTime: () => Promise<number>
}

interface Sample {
  roundTrips: number
  inSequence: number
  wireBytes: number
  /** Request and response bodies, before compression. */
  bodyBytes: number
  ms: number
  cpuMs: number
}

/**
 * Medians. Scenarios that wait for an outside change have no timings, since those would only measure the scripted wait.
 */
export interface Measurement extends Omit<Sample, 'ms'> {
  scenario: Scenario
  variant: Variant
  ms: number | undefined
  delayedMs: number | undefined
}

export async function measure(
  bench: Bench,
  { warmUp, rounds, slowRounds, delay }: BenchOptions,
): Promise<Measurement[]> {
  const waiting = SCENARIOS.filter((scenario) => scenario.runInBackground !== undefined)
  const timed = SCENARIOS.filter((scenario) => !waiting.includes(scenario))
  await sampleRounds('Warming up', bench, timed, warmUp, 0)
  const direct = await sampleRounds('Without delay', bench, timed, rounds, 0)
  const delayed = await sampleRounds(`With ${delay} ms of delay`, bench, timed, slowRounds, delay)
  const waited = await sampleRounds('Waiting for changes', bench, waiting, slowRounds, 0)

  return SCENARIOS.flatMap((scenario) =>
    getComparableVariants(scenario).map((variant) => {
      const samples = direct.get(variant) ?? waited.get(variant) ?? []
      const getMedian = (figure: keyof Sample, of = samples): number =>
        median(of.map((sample) => sample[figure]))
      const isTimed = direct.has(variant)
      return {
        scenario,
        variant,
        roundTrips: getMedian('roundTrips'),
        inSequence: getMedian('inSequence'),
        wireBytes: getMedian('wireBytes'),
        bodyBytes: getMedian('bodyBytes'),
        cpuMs: getMedian('cpuMs'),
        ms: isTimed ? getMedian('ms') : undefined,
        delayedMs: isTimed ? getMedian('ms', delayed.get(variant)) : undefined,
      }
    }),
  )
}

/** A substitute variant does different work, so it cannot be compared. */
function getComparableVariants({ variants }: Scenario): Variant[] {
  return variants.filter(({ isSubstitute }) => !isSubstitute)
}

async function sampleRounds(
  title: string,
  bench: Bench,
  scenarios: Scenario[],
  rounds: number,
  delayMs: number,
): Promise<Map<Variant, Sample[]>> {
  console.error(`${title}: ${rounds} rounds`)
  const samples = new Map<Variant, Sample[]>()
  for (let round = 0; round < rounds; round++) {
    for (const scenario of scenarios) {
      const variants = getComparableVariants(scenario)
      const shared = scenario.isRepeatable ? await scenario.prepare(bench.setup) : undefined
      // Rotate which variant goes first, so that machine drift and cold caches affect all of them equally.
      const first = round % variants.length
      for (const variant of [...variants.slice(first), ...variants.slice(0, first)]) {
        const fixture = shared ?? (await scenario.prepare(bench.setup))
        const sample = await takeSample(bench, scenario, variant, fixture, delayMs)
        samples.set(variant, [...(samples.get(variant) ?? []), sample])
      }
    }
  }
  return samples
}

async function takeSample(
  { connection, cpuTime }: Bench,
  scenario: Scenario,
  variant: Variant,
  fixture: unknown,
  delayMs: number,
): Promise<Sample> {
  const before = { cpu: await cpuTime(), bytes: connection.bytes() }
  const { exchanges, duration, failure } = await runVariant(scenario, variant, fixture, {
    connection,
    delayMs,
  })
  if (failure !== undefined) throw new Error(`${scenario.name}/${variant.name} failed: ${failure}`)
  const cpu = await cpuTime()
  const bodies = exchanges.map(({ request, response }) => request.body + (response?.body ?? ''))
  return {
    roundTrips: exchanges.length,
    inSequence: countSequentialRoundTrips(exchanges),
    wireBytes: connection.bytes() - before.bytes,
    bodyBytes: Buffer.byteLength(bodies.join('')),
    ms: duration,
    cpuMs: (cpu - before.cpu) / 1000,
  }
}

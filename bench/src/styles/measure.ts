import { longestChain, perform, type Scenario, SCENARIOS, type Stage, type Variant } from '@waybill/scenarios'
import { median } from '../adapter/report.ts'
import type { CountedLink } from './counted-link.ts'

export interface Plan {
  warmUp: number
  rounds: number
  /** For runs that mostly wait: those with a delay, and those that poll. */
  slowRounds: number
  delay: number
}

export interface Bench {
  stage: Stage
  link: CountedLink
  cpuTime: () => Promise<number>
}

interface Sample {
  roundTrips: number
  inSequence: number
  wireBytes: number
  /** Both ways, before compression. */
  bodyBytes: number
  ms: number
  cpuMs: number
}

/** Medians. A scenario that waits for someone else has no times, since they would be those of its script. */
export interface Figures extends Omit<Sample, 'ms'> {
  scenario: Scenario
  variant: Variant
  ms: number | undefined
  delayedMs: number | undefined
}

export async function measure(bench: Bench, { warmUp, rounds, slowRounds, delay }: Plan): Promise<Figures[]> {
  const waiting = SCENARIOS.filter((scenario) => 'meanwhile' in scenario)
  const timed = SCENARIOS.filter((scenario) => !waiting.includes(scenario))
  await sampleRounds('Warming up', bench, timed, warmUp, 0)
  const direct = await sampleRounds('Without delay', bench, timed, rounds, 0)
  const delayed = await sampleRounds(`With ${delay} ms of delay`, bench, timed, slowRounds, delay)
  const waited = await sampleRounds('Waiting for changes', bench, waiting, slowRounds, 0)

  return SCENARIOS.flatMap((scenario) =>
    comparable(scenario).map((variant) => {
      const samples = direct.get(variant) ?? waited.get(variant) ?? []
      const middle = (figure: keyof Sample, of = samples): number =>
        median(of.map((sample) => sample[figure]))
      const isTimed = direct.has(variant)
      return {
        scenario,
        variant,
        roundTrips: middle('roundTrips'),
        inSequence: middle('inSequence'),
        wireBytes: middle('wireBytes'),
        bodyBytes: middle('bodyBytes'),
        cpuMs: middle('cpuMs'),
        ms: isTimed ? middle('ms') : undefined,
        delayedMs: isTimed ? middle('ms', delayed.get(variant)) : undefined,
      }
    }),
  )
}

/** A stand-in does other work than its rivals. */
function comparable({ variants }: Scenario): Variant[] {
  return variants.filter(({ isStandIn }) => !isStandIn)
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
      const variants = comparable(scenario)
      const shared = scenario.isRepeatable ? await scenario.prepare(bench.stage) : undefined
      // Each takes its turn to go first, so neither a drifting machine nor a cold row favours one.
      const first = round % variants.length
      for (const variant of [...variants.slice(first), ...variants.slice(0, first)]) {
        const given = shared ?? (await scenario.prepare(bench.stage))
        const sample = await sampleOf(bench, scenario, variant, given, delayMs)
        samples.set(variant, [...(samples.get(variant) ?? []), sample])
      }
    }
  }
  return samples
}

async function sampleOf(
  { link, cpuTime }: Bench,
  scenario: Scenario,
  variant: Variant,
  given: unknown,
  delayMs: number,
): Promise<Sample> {
  const before = { cpu: await cpuTime(), bytes: link.bytes() }
  const { exchanges, duration, failure } = await perform(scenario, variant, given, { link, delayMs })
  if (failure !== undefined) throw new Error(`${scenario.name}/${variant.name} failed: ${failure}`)
  const cpu = await cpuTime()
  const bodies = exchanges.map(({ request, response }) => request.body + (response?.body ?? ''))
  return {
    roundTrips: exchanges.length,
    inSequence: longestChain(exchanges),
    wireBytes: link.bytes() - before.bytes,
    bodyBytes: Buffer.byteLength(bodies.join('')),
    ms: duration,
    cpuMs: (cpu - before.cpu) / 1000,
  }
}

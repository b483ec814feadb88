import {
  type Connection,
  type Run,
  runScenario,
  type Scenario,
  type SetupContext,
  createSetupContext,
} from '@waybill/scenarios'
import { useEffect, useMemo, useReducer, useState } from 'react'
import { getLanguage } from '@/i18n/language.ts'

const POLL_MS = 200

export interface Progress {
  /** The finished runs, in the order of the scenario's variants. */
  runs: Run[]
  isRunning: boolean
  /** Why the sandbox could not be prepared. */
  error?: unknown
}

const INITIAL_PROGRESS: Progress = { runs: [], isRunning: true }

/** The server ignores the header's value. It distinguishes the two kinds in the browser's network panel. */
function createSandboxConnection(purpose: 'prepare' | 'run'): Connection {
  return {
    origin: location.origin,
    fetch: (url, init) => fetch(url, init),
    headers: { 'waybill-practice': purpose, 'accept-language': getLanguage() },
  }
}

const warmedUp = new Set<Scenario>()

/** A cold server is slow, which would penalize the style that runs first. */
async function warmUp(scenario: Scenario, setup: SetupContext): Promise<void> {
  // A scenario that waits for a change is already warm when timing starts.
  if (warmedUp.has(scenario) || scenario.runInBackground) return
  const warmUpRuns = runScenario(scenario, {
    setup,
    connection: createSandboxConnection('prepare'),
    delayMs: 0,
  })
  while (!(await warmUpRuns.next()).done);
  warmedUp.add(scenario)
}

/** A run waits for the one that it replaces, which would otherwise add to its times. */
let runQueue = Promise.resolve()

/** Runs the scenario on mount, and again when it or the delay changes. */
export function useScenarioRuns(scenario: Scenario, delayMs: number): Progress & { runAgain: () => void } {
  const [attempt, runAgain] = useReducer((count: number) => count + 1, 0)
  const request = useMemo(() => ({ scenario, delayMs, attempt }), [scenario, delayMs, attempt])
  const [state, setState] = useState<Progress & { request: object }>()

  useEffect(() => {
    const { scenario, delayMs } = request
    let isCurrent = true
    let runs: Run[] = []
    const report = (progress: Omit<Progress, 'runs'>): void => {
      if (isCurrent) setState({ request, runs, ...progress })
    }

    async function runAll(): Promise<void> {
      if (!isCurrent) return
      const setup = createSetupContext(createSandboxConnection('prepare'), POLL_MS)
      await setup.api.practice.prepare.mutate()
      await warmUp(scenario, setup)
      for await (const run of runScenario(scenario, {
        setup,
        connection: createSandboxConnection('run'),
        delayMs,
      })) {
        if (!isCurrent) return
        runs = [...runs, run]
        report({ isRunning: true })
        // Rendering one run must not be timed as part of the next.
        await new Promise((resolve) => setTimeout(resolve, 50))
      }
    }

    runQueue = runQueue.then(runAll).then(
      () => report({ isRunning: false }),
      (error: unknown) => report({ isRunning: false, error }),
    )
    return () => {
      isCurrent = false
    }
  }, [request])

  return { ...(state?.request === request ? state : INITIAL_PROGRESS), runAgain }
}

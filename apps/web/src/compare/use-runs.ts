import { type Link, type Run, runScenario, type Scenario, type Stage, stageOf } from '@waybill/scenarios'
import { useEffect, useMemo, useReducer, useState } from 'react'
import { currentLanguage } from '@/i18n/language.ts'

const POLL_MS = 200

export interface Progress {
  /** Those that have finished, in the order of the scenario's variants. */
  runs: Run[]
  isRunning: boolean
  /** Why the practice copy could not be made ready. */
  error?: unknown
}

const STARTING: Progress = { runs: [], isRunning: true }

/** The header's value means nothing to the server. It tells the two kinds apart in a browser's network panel. */
function practiceLink(purpose: 'prepare' | 'run'): Link {
  return {
    origin: location.origin,
    fetch: (url, init) => fetch(url, init),
    headers: { 'waybill-practice': purpose, 'accept-language': currentLanguage() },
  }
}

const rehearsed = new Set<Scenario>()

/** A server is slow the first time that it does something, and the style that runs first would pay for that. */
async function rehearse(scenario: Scenario, stage: Stage): Promise<void> {
  // One that waits for a change has warmed up by the time that it is timed.
  if (rehearsed.has(scenario) || 'meanwhile' in scenario) return
  const unseen = runScenario(scenario, { stage, link: practiceLink('prepare'), delayMs: 0 })
  while (!(await unseen.next()).done);
  rehearsed.add(scenario)
}

/** A run waits for the one that it replaces, which would otherwise add to its times. */
let latest = Promise.resolve()

/** Runs the scenario at once, and again when it or the delay changes. */
export function useRuns(scenario: Scenario, delayMs: number): Progress & { runAgain: () => void } {
  const [attempt, runAgain] = useReducer((count: number) => count + 1, 0)
  const asked = useMemo(() => ({ scenario, delayMs, attempt }), [scenario, delayMs, attempt])
  const [shown, show] = useState<Progress & { asked: object }>()

  useEffect(() => {
    const { scenario, delayMs } = asked
    let isWanted = true
    let runs: Run[] = []
    const report = (progress: Omit<Progress, 'runs'>): void => {
      if (isWanted) show({ asked, runs, ...progress })
    }

    async function runAll(): Promise<void> {
      if (!isWanted) return
      const stage = stageOf(practiceLink('prepare'), POLL_MS)
      await stage.api.practice.prepare.mutate()
      await rehearse(scenario, stage)
      for await (const run of runScenario(scenario, { stage, link: practiceLink('run'), delayMs })) {
        if (!isWanted) return
        runs = [...runs, run]
        report({ isRunning: true })
        // Drawing one run must not be timed as part of the next.
        await new Promise((resolve) => setTimeout(resolve, 50))
      }
    }

    latest = latest.then(runAll).then(
      () => report({ isRunning: false }),
      (error: unknown) => report({ isRunning: false, error }),
    )
    return () => {
      isWanted = false
    }
  }, [asked])

  return { ...(shown?.asked === asked ? shown : STARTING), runAgain }
}

import { useMutation } from '@tanstack/react-query'
import { useTranslations } from 'next-intl'
import { type RefObject, useEffect, useRef, useState } from 'react'
import { createIdempotencyOptions, type IdempotencyOptions, isKeyReused } from '@/api/idempotency.ts'
import { getProblem, isTransient } from '@/api/problem.ts'
import { useErrorMessage } from '@/api/use-error-message.ts'
import { useUnsavedChanges } from '@/forms/unsaved-changes.ts'
import { splitIntoBatches } from './split-into-batches.ts'

const BATCH_SIZE = 20

export interface Outcome {
  done: boolean
  /** Why it is not done, or how it was done otherwise than asked. */
  message?: string
  /** Without a response, the server may have done it all the same. */
  noResponse?: boolean
  /** The same request might succeed later. */
  transient?: boolean
}

export interface BulkRequest<Row> {
  send: (row: Row, idempotency: IdempotencyOptions) => Promise<unknown>
  /** Says what an earlier attempt did, whose response was lost, and whose input has been changed since. */
  describeEarlierAttempt: (row: Row) => Promise<string>
  /** Shows the row as it is now, for the user to review before trying again. */
  reload: (row: Row) => Promise<void>
}

export interface BulkActionState<Row> {
  /** By row ID. */
  outcomes: Record<string, Outcome>
  pending: boolean
  run: (rows: Row[], request: BulkRequest<Row>) => void
  /** Ends the run after the request that is under way. */
  stop: () => void
}

/**
 * Sends one request for each row, in sequence, so that one failure does not stop the others. After a run, the first
 * element in `list` with `data-needs-attention` gets the focus and is scrolled into view.
 */
export function useBulkAction<Row extends { id: string }>(
  list: RefObject<HTMLElement | null>,
): BulkActionState<Row> {
  const t = useTranslations('lists')
  const getErrorMessage = useErrorMessage()
  const [outcomes, setOutcomes] = useState<Record<string, Outcome>>({})
  const keys = useRef(new Map<string, IdempotencyOptions>())
  const stopped = useRef(false)

  /**
   * A row keeps its key through every correction. The server stores a key only with a change that it made, so the
   * corrected request is carried out if the lost one was not, and is refused as a reuse if it was.
   */
  async function attempt(row: Row, request: BulkRequest<Row>): Promise<Outcome> {
    const idempotency = keys.current.get(row.id) ?? createIdempotencyOptions()
    keys.current.set(row.id, idempotency)
    try {
      await request.send(row, idempotency)
      return { done: true }
    } catch (error) {
      const problem = getProblem(error)
      if (isKeyReused(error)) return { done: true, message: await request.describeEarlierAttempt(row) }
      // If this fails too, the row keeps its version, and the next attempt meets the same conflict.
      if (problem?.status === 412) await request.reload(row).catch(() => {})
      const message = problem?.code === 'IDEMPOTENCY_KEY_IN_USE' ? t('stillRunning') : getErrorMessage(error)
      return { done: false, message, noResponse: !problem, transient: isTransient(error) }
    }
  }

  // A single mutation, so that the lists are refetched once.
  const { mutate, isPending, submittedAt } = useMutation({
    mutationFn: async ({ rows, request }: { rows: Row[]; request: BulkRequest<Row> }) => {
      for (const batch of splitIntoBatches(rows, BATCH_SIZE)) {
        const results: Record<string, Outcome> = {}
        for (const row of batch) if (!stopped.current) results[row.id] = await attempt(row, request)
        setOutcomes((others) => ({ ...others, ...results }))
        // The server is down or turning requests away, so the rest would fail too.
        if (stopped.current || Object.values(results).every(({ transient }) => transient)) return
      }
    },
  })

  useEffect(() => {
    if (isPending) return
    const row = list.current?.querySelector<HTMLElement>('[data-needs-attention]')
    row?.scrollIntoView({ block: 'nearest' })
    row?.focus()
  }, [isPending, submittedAt, list])

  // The browser sends the requests, so leaving the page would stop them halfway.
  useUnsavedChanges(isPending)

  return {
    outcomes,
    pending: isPending,
    run: (rows, request) => {
      stopped.current = false
      mutate({ rows, request })
    },
    stop: () => {
      stopped.current = true
    },
  }
}

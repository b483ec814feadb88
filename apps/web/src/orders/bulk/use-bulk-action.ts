import { useWindowEvent } from '@mantine/hooks'
import { useMutation } from '@tanstack/react-query'
import { useRef, useState } from 'react'
import { createIdempotencyOptions, type IdempotencyOptions } from '@/api/idempotency.ts'
import { getProblem } from '@/api/problem.ts'
import type { Order } from '@/api/trpc.ts'
import { useErrorMessage } from '@/api/use-error-message.ts'

export const BULK_ACTIONS = ['confirm', 'ship', 'cancel'] as const

export type BulkAction = (typeof BULK_ACTIONS)[number]
export type Outcome = { done: true } | { done: false; message: string }
type Send = (target: { id: string; version?: number }, idempotency: IdempotencyOptions) => Promise<unknown>

interface BulkActionState {
  outcomes: Record<string, Outcome>
  pending: boolean
  run: (orders: Order[], send: Send) => void
}

/** Sends one request per order, in sequence, so that one failure does not stop the others. */
export function useBulkAction(): BulkActionState {
  const getErrorMessage = useErrorMessage()
  const [outcomes, setOutcomes] = useState<Record<string, Outcome>>({})
  // Kept for retries, so that an order whose response was lost is not shipped twice.
  const attempts = useRef(new Map<string, { idempotency: IdempotencyOptions; version?: number }>())

  async function attempt({ id, version }: Order, send: Send): Promise<Outcome> {
    const saved = attempts.current.get(id) ?? { idempotency: createIdempotencyOptions(), version }
    attempts.current.set(id, saved)
    try {
      await send({ id, version: saved.version }, saved.idempotency)
      return { done: true }
    } catch (error) {
      // The user has now been told of the conflict, so a retry may go ahead.
      if (getProblem(error)?.status === 412)
        attempts.current.set(id, { idempotency: createIdempotencyOptions() })
      return { done: false, message: getErrorMessage(error) }
    }
  }

  // A single mutation, so that the lists are refetched once.
  const { mutate, isPending } = useMutation({
    mutationFn: async ({ orders, send }: { orders: Order[]; send: Send }) => {
      for (const order of orders) {
        const outcome = await attempt(order, send)
        setOutcomes((others) => ({ ...others, [order.id]: outcome }))
      }
    },
  })
  // The browser sends the requests, so leaving the page would stop them halfway.
  useWindowEvent('beforeunload', (event) => {
    if (isPending) event.preventDefault()
  })
  return { outcomes, pending: isPending, run: (orders, send) => mutate({ orders, send }) }
}

import { useMutation } from '@tanstack/react-query'
import { useRef, useState } from 'react'
import { newOnce, type Once } from '@/api/idempotency.ts'
import { problemOf } from '@/api/problem.ts'
import type { Order } from '@/api/trpc.ts'
import { useExplain } from '@/api/use-explain.ts'

export const BULK_STEPS = ['confirm', 'ship', 'cancel'] as const

export type BulkStep = (typeof BULK_STEPS)[number]
export type Outcome = { done: true } | { done: false; why: string }
type Send = (step: { id: string; version?: number }, once: Once) => Promise<unknown>

interface BulkRun {
  outcomes: Record<string, Outcome>
  pending: boolean
  run: (orders: Order[], send: Send) => void
}

/** One request for each order in turn, so that a refusal of one stops no other. */
export function useBulkRun(): BulkRun {
  const explain = useExplain()
  const [outcomes, setOutcomes] = useState<Record<string, Outcome>>({})
  // Kept for a second run, in which an order whose answer was lost must not be shipped twice.
  const attempts = useRef(new Map<string, { once: Once; version?: number }>())

  async function attempt({ id, version }: Order, send: Send): Promise<Outcome> {
    const known = attempts.current.get(id) ?? { once: newOnce(), version }
    attempts.current.set(id, known)
    try {
      await send({ id, version: known.version }, known.once)
      return { done: true }
    } catch (error) {
      // Once told of the other change, the person may send theirs again.
      if (problemOf(error)?.status === 412) attempts.current.set(id, { once: newOnce() })
      return { done: false, why: explain(error) }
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
  return { outcomes, pending: isPending, run: (orders, send) => mutate({ orders, send }) }
}

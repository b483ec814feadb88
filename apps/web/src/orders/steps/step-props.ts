import type { Order } from '@/api/trpc.ts'

/** What the form of any step on an order is given. */
export interface StepProps {
  order: Order
  close: () => void
}

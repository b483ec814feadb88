import type { Order } from '@/api/trpc.ts'

/** The props of every order action form. */
export interface ActionFormProps {
  order: Order
  close: () => void
}

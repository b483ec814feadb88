export interface Correction {
  /** The names of all the order's actions. Without it, the recorded ones have to be there, and others may. */
  actions?: string[]
  [field: string]: unknown
}

/**
 * For each release: an order's `externalId` → the fields that differ on purpose from what that release returned,
 * and new fields whose value matters. Example: `overpaid: { balanceAmount: '-20.00' }`.
 */
export const CORRECTIONS: Record<string, Record<string, Correction>> = {
  v1: {
    overpaid: { balanceAmount: '-20.00', paymentStatus: 'PAID' },
    'refunded-then-raised': {
      balanceAmount: '20.00',
      creditAmount: '0.00',
      actions: ['confirm', 'hold', 'update', 'pay', 'refund', 'cancel'],
    },
    'goodwill-refund': { balanceAmount: '0.00', creditAmount: '5.00' },
    'partly-paid': { balanceAmount: '30.00', paymentStatus: 'PARTIALLY_PAID' },
    'paid-elsewhere': { balanceAmount: '0.00', actions: ['confirm', 'hold', 'update', 'cancel'] },
    'refund-then-payment': { balanceAmount: '90.00', creditAmount: '30.00' },
    'refund-past-total': { balanceAmount: '0.00', actions: ['confirm', 'hold', 'update', 'cancel'] },
    'rest-cancelled': {
      balanceAmount: '0.00',
      paymentStatus: 'PAID',
      actions: ['complete', 'refund', 'return'],
    },
    'rest-cancelled-with-charges': { cancelledAmount: '69.30', balanceAmount: '54.50' },
    'cancelled-paid': { balanceAmount: '-50.00' },
    'cancelled-refunded': { balanceAmount: '0.00', creditAmount: '0.00' },
    'returned-refunded': { balanceAmount: '0.00', creditAmount: '30.00' },
    'void-after-cancel': { cancelledAmount: '30.00', balanceAmount: '20.00' },
  },
}
